<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { extent } from '#core/statistics';
  import { SKIPPED } from '#formats/cassette/layout';
  import { codings, proposalWords as words, words as fields } from '#page/messages/records/layout';
  import { Canvas } from '#page/plots/index';
  import { colours, formatTime, t } from '#page/state/index';
  import { Button } from '#page/ui/index';

  type Props = {
    proposal: CommandResult<'cassettes.propose'>[number];
    index: number;
    onchoose: () => unknown;
  };
  const { proposal, index, onchoose }: Props = $props();
  const { layout, traces, startUs, isRateFound } = $derived(proposal);

  const facts = $derived(
    [
      words.channels(layout.channels.filter((name) => name !== SKIPPED).length),
      ...(layout.kind === 'text'
        ? [fields.text]
        : [
            !layout.isInterleaved && words.oneAfterAnother,
            layout.blockBytes !== null && words.blocks(layout.blockBytes),
            fields.bits(layout.wordBits),
            layout.wordBits > 8 && (layout.isBigEndian ? fields.highFirst : fields.lowFirst),
            codings[layout.coding],
            layout.valueBits < layout.wordBits && words.value(layout.valueBits),
            layout.gainBits > 0 && words.gain(layout.gainBits),
          ]),
    ].flatMap((fact) => (fact ? t(fact) : [])),
  );
  const hasYear = $derived(
    layout.stampPattern.includes('Y') ||
      (layout.kind === 'binary' && layout.stampCoding === 'seconds'),
  );
  const timing = $derived.by(() => {
    if (!isRateFound || startUs === null) return words.noRate;
    return hasYear ? words.timed(layout.samplingRateHz, formatTime(startUs)) : words.noYear;
  });

  function draw(context: CanvasRenderingContext2D, width: number, height: number): void {
    const laneHeight = height / traces.length;
    context.strokeStyle = colours().text;
    context.lineWidth = 0.6;
    traces.forEach(({ samples }, lane) => {
      const [least, most] = extent(samples);
      context.beginPath();
      samples.forEach((value, at) => {
        const share = (most - value) / (most - least || 1);
        context.lineTo((width * at) / samples.length, laneHeight * (lane + 0.05 + 0.9 * share));
      });
      context.stroke();
    });
  }
</script>

<section aria-label={t(words.name(index))}>
  <div class="stack">
    <h3>{t(words.name(index))}</h3>
    <p>{facts.join(' · ')}</p>
    <p class="muted">{t(timing)}</p>
    <div><Button label={words.use} kind={index === 0 ? 'primary' : 'plain'} run={onchoose} /></div>
  </div>
  <div class="traces"><Canvas label={fields.decoded} {draw} /></div>
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: 280px 1fr;
    gap: 14px;
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  h3 {
    font-size: 13px;
  }
  p {
    font-size: 12px;
  }
  .traces {
    min-height: 140px;
  }
</style>
