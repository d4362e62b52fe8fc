render_sources = files(
  'camera.c',
  'demo.c',
  'cpu.c',
  'dither.c',
  'drives.c',
  'fit-backlight.c',
  'fit-cell.c',
  'fit-colour.c',
  'fit-motion.c',
  'fit-surface.c',
  'frame.c',
  'housing.c',
  'image.c',
  'lane-video.c',
  'lane-words.c',
  'light-cpu.c',
  'light-gl.c',
  'offscreen.c',
  'optics.c',
  'pattern-text.c',
  'pattern.c',
  'probe.c',
  'photometer-table.c',
  'photometer.c',
  'simulation.c',
  'wire.c',
)
render_deps = [model_dep, cairo_dep, pixbuf_dep, png_dep, epoxy_dep]

# The inner loops, once for each path that cpu.c can choose.
kernel_flags = {
  'plain': cc.get_supported_arguments('-fno-tree-vectorize', '-fno-slp-vectorize'),
  'portable': [],
}
if host_machine.cpu_family() == 'x86_64'
  kernel_flags += {'avx2': ['-mavx2', '-mfma']}
endif
kernels = []
foreach path, flags : kernel_flags
  kernels += static_library(
    'kernels-' + path,
    'kernels.c',
    c_args: [
      '-DPS_KERNELS=ps_kernels_' + path,
      '-fno-math-errno',
      '-fno-trapping-math',
      '-ffp-contract=fast',
      flags,
    ],
    dependencies: render_deps,
    override_options: ['optimization=3'],
  )
endforeach

render_dep = declare_dependency(
  link_with: static_library('render', render_sources, link_with: kernels, dependencies: render_deps),
  dependencies: render_deps,
)
