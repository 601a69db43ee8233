// SPDX-License-Identifier: GPL-2.0-only
/* The modules that the simulator can be, by name. */
#include <stdlib.h>

#include "chip.h"

#define GLASS_128X64	.tint = SIM_BLACK_ON_WHITE, .bus = SIM_SPI, .width = 128, .height = 64, \
			.seg_step = 1, .top_com = 63, .com_step = -1

/*
 * An OLED's picture is upright when the chip mirrors both columns and rows. @left is the SEG output
 * at the left edge of the glass.
 */
#define OLED(type, across, down, left) \
	.chip = SIM_##type, .tint = SIM_LIGHT_ON_BLACK, .bus = SIM_SPI, .width = across, \
	.height = down, .left_seg = left, .seg_step = -1, .com_step = -1

static const struct {
	const char *name;
	struct sim_model model;
} modules[] = {
	{ "c81", { .chip = SIM_ST7066U, .tint = SIM_WHITE_ON_BLUE, .columns = 8, .rows = 1 } },
	{ "c162", { .chip = SIM_ST7066U, .tint = SIM_LIGHT_ON_BLACK, .rgb = true,
		    .columns = 16, .rows = 2 } },
	{ "tc1602b", { .chip = SIM_SPLC780D, .columns = 16, .rows = 1, .split_row = true } },
	{ "hd44780u", { .chip = SIM_HD44780U, .columns = 16, .rows = 2 } },
	{ "st7066u", { .chip = SIM_ST7066U, .columns = 16, .rows = 2 } },
	{ "splc780d", { .chip = SIM_SPLC780D, .columns = 16, .rows = 2 } },
	{ "ws0010", { .chip = SIM_WS0010, .tint = SIM_LIGHT_ON_BLACK, .columns = 16, .rows = 2 } },
	{ "ks0073", { .chip = SIM_KS0073, .rom = SIM_ROM_KS0073, .columns = 20, .rows = 4 } },
	{ "st7032", { .chip = SIM_ST7032, .tint = SIM_BLACK_ON_WHITE, .rom = SIM_ROM_0D,
		      .columns = 16, .rows = 2 } },
	{ "aip31068", { .chip = SIM_AIP31068, .columns = 16, .rows = 2 } },
	{ "g12864e", { .chip = SIM_ST7565R, GLASS_128X64, .rgb = true } },
	{ "st7565r", { .chip = SIM_ST7565R, GLASS_128X64, .rgb = true } },
	{ "st7567", { .chip = SIM_ST7567, GLASS_128X64 } },
	{ "uc1701", { .chip = SIM_UC1701, GLASS_128X64 } },
	{ "st7567a", { .chip = SIM_ST7567A, GLASS_128X64 } },
	{ "uc1701x", { .chip = SIM_UC1701X, GLASS_128X64 } },
	{ "st7567s", { .chip = SIM_ST7567A, GLASS_128X64 } },
	{ "ssd1306", { OLED(SSD1306, 128, 64, 127) } },
	{ "ssd1309", { OLED(SSD1309, 128, 64, 127) } },
	{ "ssd1315", { OLED(SSD1315, 128, 64, 127) } },
	{ "sh1106", { OLED(SH1106, 128, 64, 129) } },
	{ "oled128x32", { OLED(SSD1306, 128, 32, 127), .sequential_rows = true } },
	{ "oled96x16", { OLED(SSD1306, 96, 16, 127), .sequential_rows = true } },
	{ "oled72x40", { OLED(SSD1315, 72, 40, 99) } },
	{ "oled64x48", { OLED(SSD1306, 64, 48, 95) } },
	{ "oled64x32", { OLED(SSD1306, 64, 32, 95) } },
	{ "st7920", { .chip = SIM_ST7920, .tint = SIM_WHITE_ON_BLUE, .width = 128, .height = 64 } },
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

/* Give a graphic module another glass, which starts at the first column of the chip's RAM. */
void sim_model_resize(struct sim_model *model, int width, int height)
{
	model->width = width;
	model->height = height;
	model->top_com = height - 1;
	model->left_seg = model->seg_step < 0 ? sim_oled_columns(model->chip) - 1 : 0;
	/* As on the long, low OLED modules that are sold */
	model->sequential_rows = height <= 32 && width >= 96;
}
