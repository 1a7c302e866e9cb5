#!/usr/bin/env bash
# How the files in rasters/ were written, by GDAL 3. Most hold 1,200 people, on 12 of their 16 cells.
set -euo pipefail
mkdir -p "$(dirname "$0")/rasters"
cd "$(dirname "$0")/rasters"

# Writes NAME.asc with one value in the top row, and another in the rest.
grid() {
  printf 'ncols 4\nnrows 4\nxllcorner 0\nyllcorner 0\ncellsize 1\n' >"$1.asc"
  for value in "$2" "$3" "$3" "$3"; do echo "$value $value $value $value"; done >>"$1.asc"
}
tiff() { gdal_translate -q -a_srs EPSG:4326 -a_ullr 13.4 52.5089932 13.414773 52.5 "$@"; }
# Writes NAME.tif, with a band for each pair of a description and a value.
bands() {
  local name=$1 band=0 vrt='<VRTDataset rasterXSize="4" rasterYSize="4">'
  shift
  while (($#)); do
    grid "band$((++band))" 0 "$2"
    vrt+="<VRTRasterBand dataType=\"Float32\" band=\"$band\"><Description>$1</Description><SimpleSource>"
    vrt+="<SourceFilename>band$band.asc</SourceFilename></SimpleSource></VRTRasterBand>"
    shift 2
  done
  tiff "$vrt</VRTDataset>" "$name.tif"
}

for fill in 255 9999 65535; do grid fill $fill 100 && tiff -ot UInt16 fill.asc fill-$fill.tif; done
grid fill 3.4e38 100.0 && tiff fill.asc fill-float.tif
grid plain 0 100
tiff -ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2 plain.asc differences.tif
grid hidden 5000 100
tiff hidden.asc beside.tif
echo '<PAMDataset><PAMRasterBand band="1"><NoDataValue>5.0E+03</NoDataValue></PAMRasterBand></PAMDataset>' >beside.tif.aux.xml
grid mask 0 255
gdalbuildvrt -q -separate both.vrt hidden.asc mask.asc
tiff -b 1 -mask 2 --config GDAL_TIFF_INTERNAL_MASK NO both.vrt outer-mask.tif
tiff -ot UInt16 -co ALPHA=YES both.vrt alpha.tif
bands sexes male 45 female 55
bands with-total f_0_17 10 f_18_plus 45 total 100
bands years 2010 70 2020 100 2100 150
bands unnamed '' 100 '' 30
bands per-hectare 'Residents per ha' 16
bands crowded '' 90000
bands some-density 'Population density' 1600
rm ./*.asc both.vrt
