#include "cli/cli.h"

const PsCommand ps_command_lanes = { .name = "lanes" };
