/** The nodes on the edge of a spreading wave, as a binary heap that gives the earliest first. */
export class Front {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly timesS: Float64Array;
  /** Each node's place in the heap, from 1; 0 for one that has not entered. */
  private readonly places: Int32Array;

  constructor(nodeCount: number) {
    this.nodes = new Int32Array(nodeCount + 1);
    this.timesS = new Float64Array(nodeCount + 1);
    this.places = new Int32Array(nodeCount);
  }

  /** Adds a node, or moves it to an earlier time. */
  offer(node: number, timeS: number): void {
    const { nodes, timesS, places } = this;
    let place = places[node] || ++this.size;
    for (; place > 1 && timesS[place >> 1] > timeS; place >>= 1) {
      timesS[place] = timesS[place >> 1];
      places[(nodes[place] = nodes[place >> 1])] = place;
    }
    timesS[place] = timeS;
    places[(nodes[place] = node)] = place;
  }

  takeEarliest(): number {
    const { nodes, timesS, places } = this;
    const earliest = nodes[1];
    const node = nodes[this.size];
    const timeS = timesS[this.size--];
    let place = 1;
    for (let child = 2; child <= this.size; child = 2 * place) {
      if (child < this.size && timesS[child + 1] < timesS[child]) child++;
      if (timesS[child] >= timeS) break;
      timesS[place] = timesS[child];
      places[(nodes[place] = nodes[child])] = place;
      place = child;
    }
    timesS[place] = timeS;
    places[(nodes[place] = node)] = place;
    return earliest;
  }
}
