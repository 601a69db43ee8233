// SPDX-License-Identifier: GPL-2.0-only
/* The modules that the simulator can be, by name. */
#include <stdlib.h>

#include "sim.h"

static const struct {
	const char *name;
	struct sim_model model;
} modules[] = {
	{ "c81", { .chip = SIM_ST7066U, .tint = SIM_WHITE_ON_BLUE, .columns = 8, .rows = 1 } },
	{ "c162", { .chip = SIM_ST7066U, .tint = SIM_LIGHT_ON_BLACK, .rgb = true,
		    .columns = 16, .rows = 2 } },
	{ "tc1602b", { .chip = SIM_SPLC780D, .columns = 16, .rows = 1, .split_row = true } },
	{ "g12864e", { .chip = SIM_ST7565R, .tint = SIM_BLACK_ON_WHITE, .rgb = true, .bus = SIM_SPI,
		       .width = 128, .height = 64, .seg_step = 1, .top_com = 63, .com_step = -1 } },
};

/* @name is a module's, or a size such as "20x4". */
bool sim_model_find(struct sim_model *model, const char *name)
{
	long columns, rows;
	char *end;

	for (size_t i = 0; i < sizeof(modules) / sizeof(modules[0]); i++) {
		if (!strcmp(name, modules[i].name)) {
			*model = modules[i].model;
			return true;
		}
	}

	columns = strtol(name, &end, 10);
	rows = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
	if (*end || columns < 1 || columns > 40 || rows < 1 || rows > 4)
		return false;
	*model = (struct sim_model) {
		.chip = SIM_HD44780U,
		.columns = columns,
		.rows = rows,
		.split_row = columns == 16 && rows == 1,
	};
	return true;
}
