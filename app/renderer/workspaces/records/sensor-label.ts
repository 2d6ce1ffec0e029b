/** A sensor's id without its network, as lists show it. */
export function sensorLabel(sensor: string): string {
  return sensor.replace(/^[^.]*\./, '').replace(/\.+/g, ' ');
}
