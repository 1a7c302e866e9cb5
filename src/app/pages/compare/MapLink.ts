import type { Map as MapLibre } from 'maplibre-gl';

/** Keeps maps on one view, whichever of them is moved. */
export class MapLink {
  private readonly maps = new Set<MapLibre>();
  private following = false;

  get first(): MapLibre | undefined {
    return this.maps.values().next().value;
  }

  /** Returns the function that takes the map out again. */
  add(map: MapLibre): () => void {
    this.maps.add(map);
    this.follow(this.first!);
    const listener = map.on('move', () => this.follow(map));
    return () => {
      listener.unsubscribe();
      this.maps.delete(map);
    };
  }

  private follow(leader: MapLibre): void {
    if (this.following) return;
    this.following = true;
    for (const map of this.maps)
      if (map !== leader) map.jumpTo({ center: leader.getCenter(), zoom: leader.getZoom() });
    this.following = false;
  }
}
