// Ordinary corrections, made as a user would: every result is then right, or is stale.
// The parts run as one file, so that their campaign is made once.
import './corrections/exports';
import './corrections/names';
import './corrections/times';
import './corrections/results';
import './corrections/review';
