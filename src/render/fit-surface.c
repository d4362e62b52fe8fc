/* The room as the front surface reflects it. Datasheets say only "glare" or "anti-glare", so every
 * number here is assumed: evenly lit walls, and one lamp above and to the left of the viewer. */
#include <string.h>

#include "render/fit.h"

#define REFLECTANCE 0.045 /* of a polariser in air, head-on */
#define WALL_SHARE 0.3    /* of the illuminance; the lamp gives the rest */
#define LAMP_H_DEG (-24.0)
#define LAMP_V_DEG 20.0
#define GLARE_LAMP_DEG 14.0 /* the radius of the lamp's image, or of the haze that it becomes */
#define HAZE_DEG 42.0

/* The lamp's luminance over that of walls which would give the same illuminance. */
static double
lamp(gboolean anti_glare, double off_deg)
{
  double radius_deg = anti_glare ? HAZE_DEG : GLARE_LAMP_DEG;

  return exp(-pow(off_deg / radius_deg, anti_glare ? 2 : 4)) / pow(sin(radius_deg * G_PI / 180), 2);
}

void
ps_fit_surface(PsOptics *optics, const PsPanel *panel)
{
  double room = optics->conditions.ambient_lux / G_PI / optics->peak_cd_m2;

  memset(optics->reflection, 0, sizeof optics->reflection);
  for (int row = 0; room > 0 && row < PS_CELL_GRID; row++)
    for (int column = 0; column < PS_CELL_GRID; column++) {
      double h_deg, v_deg;

      ps_fit_direction(row, column, &h_deg, &v_deg);
      /* Schlick's form of Fresnel's law. A mirror shows the lamp to an eye on the opposite side. */
      double grazing = pow(1 - fmax(cos(hypot(h_deg, v_deg) * G_PI / 180), 0), 5);
      double seen =
          WALL_SHARE +
          (1 - WALL_SHARE) * lamp(panel->anti_glare, hypot(h_deg + LAMP_H_DEG, v_deg + LAMP_V_DEG));

      optics->reflection[row][column] =
          (float) (room * seen *
                   (REFLECTANCE + (panel->anti_glare ? 0.3 : 1 - REFLECTANCE) * grazing));
    }
}
