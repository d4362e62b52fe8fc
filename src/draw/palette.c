#include "draw/palette.h"

#define RGB(hex)                                                                                   \
  {                                                                                                \
    ((hex) >> 16) / 255.0, (((hex) >> 8) & 0xff) / 255.0, ((hex) &0xff) / 255.0                    \
  }

#define ON_LIGHT                                                                                   \
  .status = { RGB(0x1b8553), RGB(0x77767b), RGB(0x77767b), RGB(0x9c6e03), RGB(0xc01c28) },         \
  .channel = { RGB(0xc01c28), RGB(0x1b8553), RGB(0x1a5fb4) }

#define ON_DARK                                                                                    \
  .status = { RGB(0x78e9ab), RGB(0x9a9996), RGB(0x9a9996), RGB(0xffc252), RGB(0xff6b63) }, \
  .channel = { RGB(0xff7b72), RGB(0x57e389), RGB(0x62a0ea) }, \
  .trace = { RGB(0xf8e45c), RGB(0x4fd6e8), RGB(0xe58bf0), RGB(0x78aeed), RGB(0x7be495), RGB(0xffa348), RGB(0xc0bfbc), RGB(0xcdab8f), }, \
  .dark = TRUE

const PsPalette ps_palette_light = {
  RGB(0xffffff), RGB(0xdeddda), RGB(0x241f31), RGB(0x6b6a70), RGB(0x1c71d8), ON_LIGHT,
  .trace = { RGB(0x9c6e03), RGB(0x007184), RGB(0x813d9c), RGB(0x1a5fb4), RGB(0x1b8553), RGB(0xc64600), RGB(0x5e5c64), RGB(0x865e3c), },
};

const PsPalette ps_palette_dark = {
  RGB(0x1e1e1e), RGB(0x3d3d40), RGB(0xf6f5f4), RGB(0xa5a4a1), RGB(0x78aeed), ON_DARK,
};

const PsPalette ps_palette_instrument = {
  RGB(0x0d1117), RGB(0x232c38), RGB(0xe6edf3), RGB(0x8b98a9), RGB(0x78aeed), ON_DARK,
};

const PsPalette ps_palette_print = {
  RGB(0xffffff), RGB(0xd8d8d8), RGB(0x000000), RGB(0x555555), RGB(0x1a4f94), ON_LIGHT,
  .trace = { RGB(0x5c4300), RGB(0x004a57), RGB(0x52276a), RGB(0x123f78), RGB(0x0f4f31), RGB(0x752900), RGB(0x333333), RGB(0x4f3723), },
};
