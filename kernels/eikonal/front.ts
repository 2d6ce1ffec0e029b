/** The nodes on the edge of a spreading wave, as a binary heap that gives the earliest first. */
export class Front {
  size: i32 = 0;
  private readonly nodes: StaticArray<i32>;
  private readonly timesS: StaticArray<f64>;
  /** Each node's place in the heap, from 1; 0 for one that has not entered. */
  private readonly places: StaticArray<i32>;

  constructor(nodeCount: i32) {
    this.nodes = new StaticArray<i32>(nodeCount + 1);
    this.timesS = new StaticArray<f64>(nodeCount + 1);
    this.places = new StaticArray<i32>(nodeCount);
  }

  /** Adds a node, or moves it to an earlier time. */
  offer(node: i32, timeS: f64): void {
    let place = this.places[node];
    if (place === 0) place = ++this.size;
    for (; place > 1 && this.timesS[place >> 1] > timeS; place >>= 1)
      this.put(place, this.nodes[place >> 1], this.timesS[place >> 1]);
    this.put(place, node, timeS);
  }

  takeEarliest(): i32 {
    const timesS = this.timesS;
    const earliest = this.nodes[1];
    const node = this.nodes[this.size];
    const timeS = timesS[this.size--];
    const size = this.size;
    let place = 1;
    for (let child = 2; child <= size; child = 2 * place) {
      if (child < size) child += i32(timesS[child + 1] < timesS[child]);
      if (timesS[child] >= timeS) break;
      this.put(place, this.nodes[child], timesS[child]);
      place = child;
    }
    this.put(place, node, timeS);
    return earliest;
  }

  @inline private put(place: i32, node: i32, timeS: f64): void {
    this.timesS[place] = timeS;
    this.nodes[place] = node;
    this.places[node] = place;
  }
}
