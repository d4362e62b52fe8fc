#include "render/wire.h"

#include <string.h>

#define DE_BIT (1U << 24)

static guint32
carry(const PsWiring *wiring, const PsPixel pixels[3])
{
  PsWord word = ps_lvds_transmit(wiring->host_format, &wiring->faults, pixels);
  PsPixel got = ps_lvds_deserialise(wiring->panel_format, word);

  return (got.de ? DE_BIT : 0) | got.code[0] << 16 | got.code[1] << 8 | got.code[2];
}

static gboolean
is_transparent(const PsWire *wire)
{
  const PsWiring *wiring = &wire->wiring;

  for (int c = 0; c < 3; c++)
    for (guint32 code = 0; code < 1U << ps_format_bits(wiring->host_format); code++)
      if (wire->change[1][c][code] != code << (16 - 8 * c))
        return FALSE;
  return wire->rest[1][1] == DE_BIT && wiring->faults.slip == 0 &&
         wiring->host_links == wiring->panel_links;
}

void
ps_wire_init(PsWire *wire, const PsWiring *wiring)
{
  wire->wiring = *wiring;
  for (int before = 0; before < 2; before++)
    for (int after = 0; after < 2; after++)
      wire->rest[before][after] =
          carry(wiring, (PsPixel[]){ { .de = before }, { .de = TRUE }, { .de = after } });

  for (int place = 0; place < 3; place++)
    for (int c = 0; c < 3; c++)
      for (int code = 0; code < 256; code++) {
        PsPixel pixels[3] = { { .de = TRUE }, { .de = TRUE }, { .de = TRUE } };

        pixels[place].code[c] = (guint8) code;
        wire->change[place][c][code] = carry(wiring, pixels) ^ wire->rest[1][1];
      }
  wire->transparent = is_transparent(wire);
}

static inline guint32
change(const PsWire *wire, int place, guint8 *const sent[3], int x)
{
  return wire->change[place][0][sent[0][x]] ^ wire->change[place][1][sent[1][x]] ^
         wire->change[place][2][sent[2][x]];
}

/* What arrives while the host's pixel @x is sent. Its neighbours on the wire are those of its own
 * link, or blanking at the ends of the row. */
static inline guint32
arrival(const PsWire *wire, guint8 *const sent[3], int x, int width)
{
  int step = wire->wiring.host_links;
  gboolean before = x >= step, after = x + step < width;
  guint32 got = wire->rest[before][after] ^ change(wire, 1, sent, x);

  if (wire->wiring.faults.slip > 0 && before)
    got ^= change(wire, 0, sent, x - step);
  if (wire->wiring.faults.slip < 0 && after)
    got ^= change(wire, 2, sent, x + step);
  return got;
}

int
ps_wire_row(const PsWire *wire, guint8 *const sent[3], guint8 *const received[3], int width)
{
  const PsWiring wiring = wire->wiring;
  guint32 undriven =
      wiring.normally_black ? 0 : 0x010101U * ((1U << ps_format_bits(wiring.panel_format)) - 1);
  int lost = 0;

  if (wire->transparent) {
    for (int c = 0; c < 3; c++)
      memcpy(received[c], sent[c], width);
    return 0;
  }
  for (int link = 0; link < wiring.panel_links; link++)
    for (int x = link, from = link; x < width; x += wiring.panel_links, from += wiring.host_links) {
      guint32 got = link < wiring.host_links && from < width ? arrival(wire, sent, from, width) : 0;

      if (!(got & DE_BIT)) {
        got = undriven;
        lost++;
      }
      received[0][x] = (guint8) (got >> 16);
      received[1][x] = (guint8) (got >> 8);
      received[2][x] = (guint8) got;
    }
  return lost;
}
