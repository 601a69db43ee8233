/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_CHIPS_H
#define LCD_CHIPS_H

#include "dots.h"
#include "hd44780.h"

/* Room for the state of any family's chip */
union lcd_chip_state {
	struct hd44780 hd44780;
	struct lcd_dots dots;
};

/* hd44780-family.c */
extern const struct lcd_chip lcd_hd44780u, lcd_st7066u, lcd_splc780d, lcd_ws0010, lcd_ks0073;
extern const struct lcd_chip lcd_st7032, lcd_aip31068;

/* st7565r.c */
extern const struct lcd_chip lcd_st7565r, lcd_st7567, lcd_st7567a, lcd_uc1701, lcd_uc1701x;

/* ssd1306.c and st7920.c */
extern const struct lcd_chip lcd_ssd1306, lcd_ssd1309, lcd_ssd1315, lcd_sh1106, lcd_st7920;

enum lcd_module {
#define LCD_MODULE(name, ...)	LCD_MODULE_##name,
#include "module-list.h"
#undef LCD_MODULE
	LCD_MODULES
};

/* For lcd_panel_init() */
extern const struct lcd_panel lcd_modules[LCD_MODULES];

bool lcd_panel_of_size(struct lcd_panel *panel, u32 across, u32 down, enum lcd_carrier carrier);

#endif
