<PAMDataset><PAMRasterBand band="1"><NoDataValue>5.0E+03</NoDataValue></PAMRasterBand></PAMDataset>
