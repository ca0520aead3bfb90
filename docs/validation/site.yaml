# The spectrum of a site on soil B from its given hazard, with snow in the alpine zone at 250 m and wind in zone 1.
format: 1
name: Spectrum, snow and wind of a site
site:
  altitude: 250
  soil: B
  hazard: { SLV: { ag: 0.098, F0: 2.436, TcStar: 0.272 } }
  snow: { zone: I-Alpina }
  wind: { zone: 1, exposure: II }
