#!/usr/bin/env bash
# How the files here were written: a made-up town, converted by GDAL 3.13 with its Parquet driver.
set -euo pipefail
cd "$(dirname "$0")"
node town.mjs

for layer in roads places zones; do
  from=$layer.geojson
  ogr2ogr -t_srs EPSG:2263 -lco ENCODING=UTF-8 $layer-feet.shp.zip $from -nln $layer
  ogr2ogr -t_srs EPSG:32618 -lco ENCODING=CP1252 -dim XYZ $layer-utm.shp $from
  ogr2ogr -t_srs EPSG:26918 -append town.gpkg $from -nln $layer -lco SPATIAL_INDEX=NO
  ogr2ogr -f KML $layer.kml $from -dsco NameField=name
  ogr2ogr $layer.parquet $from -lco COMPRESSION=ZSTD
  ogr2ogr -t_srs EPSG:6539 $layer-arrow.parquet $from -lco GEOMETRY_ENCODING=GEOARROW
  ogr2ogr -f GeoJSONSeq $layer.geojsons $from -lco RS=YES
  ogr2ogr -f GeoJSONSeq $layer.geojsonl $from
  ogr2ogr -t_srs EPSG:3857 $layer-mercator.geojson $from
  ogr2ogr $layer-wkt.csv $from -lco GEOMETRY=AS_WKT
done
ogr2ogr -t_srs EPSG:2263 places-bare.csv places.geojson -lco GEOMETRY=AS_XY
ogr2ogr places-plain.parquet places.geojson -nlt NONE -dialect sqlite \
  -sql 'SELECT place_id, name, category, customers, ST_X(geometry) AS lon, ST_Y(geometry) AS lat FROM places'
ogr2ogr -f LIBKML -t_srs EPSG:4326 town.kmz town.gpkg
rm -f ./*.shx

gdal_translate -q -a_srs EPSG:32618 -ot Float32 -co COMPRESS=LZW people.asc people-utm.tif
gdal_translate -q -a_srs '+proj=tmerc +lon_0=-75 +k=0.9996 +x_0=500001 +datum=WGS84' -ot Int16 \
  -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BIGTIFF=YES -mo AREA_OR_POINT=Point people.asc people-own.tif
# The same cells in the middle of 20,000 by 20,000, of which the rest are never written.
gdalwarp -q -te 85150 4009150 1085150 5009150 -tr 50 50 -co TILED=YES -co BLOCKXSIZE=1024 \
  -co BLOCKYSIZE=1024 -co SPARSE_OK=YES -co COMPRESS=ZSTD -wo SKIP_NOSOURCE=YES people-utm.tif people-country.tif
rm people.asc
