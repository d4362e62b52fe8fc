#include "cli/cli.h"

const PsCommand ps_command_render = { .name = "render" };
