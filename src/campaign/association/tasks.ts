import type { LocatorSetup } from '../location/method/locator';
import type { LoosePick } from '../records/method/picking/loose-pick';
import { associatorFor, type Association } from './method/associator';

export function associatePiece(input: { setup: LocatorSetup; picks: LoosePick[] }): Association {
  return associatorFor(input.setup).associate(input.picks);
}
