import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sum } from '#core/statistics';
import { parseIso } from '#core/time';
import { readWaveforms } from '#formats/waveform/read';

/** A copy of ObsPy's repository, whose test files may not be shipped. The values are ObsPy's. */
const OBSPY = process.env.SOOTLINE_OBSPY_SOURCE;

function read(file) {
  const [format, name] = file.split('/');
  const bytes = readFileSync(join(OBSPY, 'obspy/io', format, 'tests/data', name));
  return readWaveforms({ name, bytes });
}

describe.skipIf(!OBSPY)("recorders' public files", () => {
  test.each([
    ['reftek/225051000_00008656', 8, 20_400, 200, '2015-10-09T22:50:51', -1227926410],
    ['reftek/104800000_000093F8', 3, 11_364, 100, '2016-05-18T10:48:00', 88248715],
    ['reftek/065520000_013EE8A0.rt130', 3, 6270, 0.1, '2016-04-09T06:55:20', 2063070],
    ['reftek/230000005_0036EE80_cropped.rt130', 3, 750, 100, '2018-01-19T23:00:00.005', -15752159],
    ['gcf/20160603_1910n.gcf', 1, 1000, 500, '2016-06-03T19:10:00', -49621685],
    ['gcf/20160603_1955n.gcf', 1, 300, 100, '2016-06-03T19:55:00', -14799924],
    ['kinemetrics/BI008_MEMA-04823.evt', 3, 17_250, 250, '2013-08-15T09:20:28', -507117702],
    ['kinemetrics/BX456_MOLA-02351.evt', 6, 58_500, 250, '2012-01-17T09:54:36', -671562652],
    ['seg2/20180307_031245000.0.seg2', 1, 2048, 8000, '2018-03-07T03:12:45', -7848],
    ['segy/1.sgy_first_trace', 1, 8000, 4000, '2005-12-19T15:07:54', -26121],
    ['segy/one_trace_year_99.su', 1, 8000, 4000, '1999-12-19T15:07:54', -26121],
    ['segy/ld0042_file_00018.sgy_first_trace', 1, 2050, 500, '1970-01-01T00:00:00', -8464],
    ['win/10030302.00', 2, 12_000, 100, '2010-03-03T02:00:00', -251991170],
    ['win/1070533011_1701260003.win', 3, 18_000, 100, '2017-01-26T00:03:00', -264223],
    ['win/25112616_ch0000.10', 1, 14_000, 1000, '2025-11-26T16:19:46', -586123383874],
    ['win/25112618_ch0000.24bits', 1, 2000, 200, '2025-11-26T18:07:06', 1591377249],
  ])('%s', (file, traceCount, count, samplingRateHz, start, total) => {
    const { traces } = read(file);
    expect(traces).toHaveLength(traceCount);
    expect(traces[0]).toMatchObject({ samplingRateHz, startUs: parseIso(`${start}Z`) });
    expect(sum(traces.map(({ samples }) => samples.length))).toBe(count);
    expect(sum(traces.map(({ samples }) => sum(samples)))).toBe(total);
  });

  test.each([
    ['ah/ah1.f', 'AH'],
    ['ah/ah2.f', 'AH'],
    ['css/test_css.wfdisc', 'CSS wfdisc'],
    ['pdas/p1246001.108', 'PDAS'],
    ['rg16/one_channel_many_traces.fcnt', 'Fairfield RG16'],
    ['sh/101.QHD', 'Seismic Handler Q'],
    ['y/YAYT_BHZ_20021223.124800', 'Nanometrics Y'],
  ])('%s is named', (file, name) => {
    expect(() => read(file)).toThrow(`Its format is ${name},`);
  });
});
