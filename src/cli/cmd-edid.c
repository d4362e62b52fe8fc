#include "cli/cli.h"

const PsCommand ps_command_edid = { .name = "edid" };
