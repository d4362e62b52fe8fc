draw_sources += files(
  'arrows.c',
  'cursors.c',
  'figure.c',
  'power-on.c',
  'ruler.c',
  'scene.c',
  'scope.c',
  'sight-draw.c',
  'sight.c',
  'traces.c',
  'viewport.c',
  'waves.c',
)
