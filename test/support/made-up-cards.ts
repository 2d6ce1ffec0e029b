import type { Source } from '#formats/text/source';

export function sourceOf(content: string | Uint8Array, name = 'given.txt'): Source {
  return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content };
}

/** A made-up deck, typed to the columns of Lee and Lahr (1975). Its phase cards begin on line 14. */
export const DECK = `HEAD                     MADE-UP SWARM
RESET TEST(07)=-1.59

  NOR 1727.00  9313.80  850  0.10
  EST 1721.60N 93 6.00W 420
  SUR 1715.00N 9314.40W1210
 *OES 1720.40N 9322.50W 300

  4.500  0.000
  6.000  3.000

   5.  40.  80. 1.75    4    0    0    1    1    0    0 0100

NOR IPU0 820328231504.25        6.10ES 2                                 40
EST EPD1 8203282315  460
SUR IP 9 820328231514.40       16.30 S 1
OES  P 0 820328231506.90                                         -2.00
                 10
NOR IP 0 820329235959.10       61.00 S 0
EST IP 0 820330000000.20
SUR IP 0 8203292360 0.45
                 0112.50
`;
