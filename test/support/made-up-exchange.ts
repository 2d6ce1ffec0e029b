// Made-up catalogues, written to their formats' specifications.

const NONLINLOC_PICKS = [
  'ALFA   ?    HHZ  i P      U 20240924 1327 12.4000 GAU  5.00e-02  3.00e+01 -1.00e+00 -1.00e+00',
  'ALFA   ?    ?    ? S      ? 20240924 1327 14.9300 GAU  1.00e-01 -1.00e+00 -1.00e+00 -1.00e+00',
  'BRAV   ?    ?    e P      d 20240924 1327 13.8200 GAU  5.00e-02 -1.00e+00 -1.00e+00 -1.00e+00',
];

export const EXCHANGE_FILES = {
  'hypodd-events': `19950124   2195871   17.1832   -99.2415      9.800  1.4    0.15    0.51   0.02        101
19951126  14274555   17.1738   -99.2432      9.950  1.9    0.22    0.53   0.09        102
19960527    430907   17.1778   -99.2412      9.050  0.0    0.00    0.00   0.03        103
`,
  'hypodd-results': `      101  17.178642  -99.244507     9.251      -48.7       62.3      -57.2      3.2      3.2     14.0 1995  1 24  2 19 58.740  1.4    10    10    17     0  0.006  0.047   1
      102  17.174565  -99.241699     9.227      198.3     -390.2      -80.9      4.8      5.2     22.8 1995 11 26 14 27 45.570  1.9     8     4    23     0  0.007  0.036   2
`,
  'hypoinverse-summary': `   DATE     TIME  SEC     LAT      LON     DEPTH PREF-MAG NM NUM GAP  DMIN  RMS    ERH   ERZ QASR     ID-NUM LOC DUR-MAG1 AMP-MAG1 EXT-MAG
2016/03/14 00:00  7.25  17.2124  -99.2169   8.50              15  97   5.4  0.13   0.2   0.7 B             0                        1.25 ML
2016/03/14 10:01 49.50  17.3359  -99.1948  16.25  2.10 MD     12 150  12.9  0.18   0.3   1.3 C            77
`,
  'hypoinverse-model': 'MAD MADE-UP CRUST\n 4.50 0.00\n 6.00 4.00\n 7.9032.50  Moho\n',
  'nonlinloc-picks': `${NONLINLOC_PICKS.join('\n')}

# The second event
CHAR   ?    ?    ? P      ? 20241231 2359 61.5000 GAU  9.99e+03 -1.00e+00 -1.00e+00 -1.00e+00
`,
  'nonlinloc-results': `NLLOC "./loc/made-up.20240924.132712.grid0" "LOCATED" "Location completed."
GEOGRAPHIC  OT 2024 09 24  13 27  9.195670  Lat 17.157659 Long -99.636781 Depth 11.5
QUALITY  Pmax 4.8e+31 MFmin 2.4 MFmax 2.5 RMS 0.04 Nphs 2 Gap 156.3 Dist 18.7 Mamp  -9.9 0 Mdur  1.8 1
STATISTICS  ExpectX -1.3 Y -0.04 Z 3.1  CovXX 1.2 XY 0.2 XZ -0.4 YY 0.6 YZ -0.05 ZZ 2.25 EllAz1  331.4
TRANSFORM  SIMPLE LatOrig 17.000000  LongOrig -99.500000  RotCW 0.000000
QML_OriginUncertainty  horUnc -1  minHorUnc 1.1  maxHorUnc 1.7  azMaxHorUnc 69.8
PHASE ID Ins Cmp On Pha  FM Date     HrMn   Sec     Err  ErrMag    Coda      Amp       Per  >   TTpred    Res       Weight
${NONLINLOC_PICKS.map((line, at) => `${line} >    3.2000   -0.0076    ${at === 1 ? 0 : 1}.0000`).join('\n')}
END_PHASE
END_NLLOC
`,
  'real-stations': `-99.5000 17.0500 XX ALFA HHZ 0.850
-99.9000 17.2500 XX BRAV EHZ 0.120
-99.7000 17.3500 XX CHAR HHZ 2.310
`,
  seiscomp: `<?xml version="1.0" encoding="UTF-8"?>
<seiscomp xmlns="http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/0.10" version="0.10">
<EventParameters>
<pick publicID="k1"><time><value>2018-02-01T02:00:06.67Z</value></time><waveformID networkCode="XX" stationCode="ALFA" channelCode="HHZ"/><phaseHint>P</phaseHint></pick>
<pick publicID="k2"><time><value>2018-02-01T02:00:10.5Z</value></time><waveformID networkCode="XX" stationCode="ALFA" channelCode="HHN"/></pick>
<pick publicID="k3"><time><value>2018-02-01T05:00:00Z</value></time><waveformID networkCode="XX" stationCode="BRAV" channelCode="HHZ"/></pick>
<origin publicID="o0"><time><value>2018-02-01T02:00:03Z</value></time><latitude><value>5</value></latitude><longitude><value>-75</value></longitude><depth><value>33</value></depth>
<magnitude publicID="m2"><magnitude><value>3.4</value></magnitude><type>Mw</type></magnitude></origin>
<origin publicID="o1"><time><value>2018-02-01T02:00:01.0Z</value></time><latitude><value>4.8</value></latitude><longitude><value>-75.3</value></longitude><depth><value>12</value><uncertainty>2.5</uncertainty></depth>
<uncertainty><horizontalUncertainty>1.5</horizontalUncertainty></uncertainty>
<arrival><pickID>k1</pickID><phase>P</phase><weight>1</weight></arrival>
<arrival><pickID>k2</pickID><phase>S</phase><timeUsed>false</timeUsed><weight>1</weight></arrival>
<magnitude publicID="m1"><magnitude><value>3.1</value></magnitude><type>MLv</type></magnitude></origin>
<event publicID="e1"><preferredOriginID>o1</preferredOriginID><preferredMagnitudeID>m2</preferredMagnitudeID><originReference>o0</originReference><originReference>o1</originReference></event>
</EventParameters>
</seiscomp>
`,
  isf: `DATA_TYPE BULLETIN IMS1.0:short
Made-up bulletin
Event   700001 Made-up coast

   Date       Time        Err   RMS Latitude Longitude  Smaj  Smin  Az Depth   Err Ndef Nsta Gap  mdist  Mdist Qual   Author      OrigID
1987/12/31 23:59:48.70   0.20 0.850  17.0900  -99.3100   3.7 2.510   0  21.0f        12    9 121   1.00  12.00 m i ke ONE        1000002
 (#PRIME)
1987/12/31 23:59:47.00               17.0000  -99.2000                  33.0                                       uk TWO        1000001

Magnitude  Err Nsta Author      OrigID
ML     4.5          TWO        1000001
ML     4.2 0.1    5 ONE        1000002
mb     4.0        3 ONE        1000002

Sta     Dist  EvAz Phase        Time      TRes  Azim AzRes   Slow   SRes Def   SNR       Amp   Per Qual Magnitude    ArrID
ALFA    0.43  30.0 Pg       23:59:56.25    0.1                           T__                       mci            20000001
ALFA    0.43       Sg       00:00:02.5                                   ___                       m_e            20000002
ALFA    0.43       IAML     00:00:04.0                                   ___           120.5  0.40 m__ ML     4.2 20000003

STOP
`,
  zmap: `-99.689000\t17.818000\t2012.258465590847\t4\t4\t4.400000\t1.000000\t14\t21\t42
-99.684000\t17.822000\t2013.000\t12\t31\tNaN\t21.500000\t23\t10\t5.25
`,
};
