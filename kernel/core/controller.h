/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller sends the difference between a screen and what its panel holds.
 * An update has two parts, so that the screen is free again before the slow one:
 *
 *	lcd_controller_plan(controller, screen, update);
 *	while ((ns = lcd_controller_step(controller)) > 0)
 *		wait(ns);
 */
#ifndef LCD_CONTROLLER_H
#define LCD_CONTROLLER_H

#include "bus.h"
#include "hd44780.h"
#include "screen.h"
#include "st7565r.h"

/* How far an update may trust the panel, from most to least. */
enum lcd_update {
	LCD_UPDATE_CHANGES,	/* it holds what it was last sent */
	LCD_UPDATE_REPAIR,	/* it may hold anything; a healthy one must not flicker */
	LCD_UPDATE_POWER_ON,	/* it may only just have got power */
};

#define LCD_DEFAULT_REFRESH_MS	10000

struct lcd_controller;

struct lcd_controller_ops {
	struct lcd_timing timing;
	void (*plan)(struct lcd_controller *controller, const struct lcd_screen *screen,
		     enum lcd_update update);
	long (*step)(struct lcd_controller *controller);
};

extern const struct lcd_controller_ops hd44780_ops, st7565r_ops;

/* The longest that a byte of an HD44780 can take: that of a Clear */
long hd44780_slowest_ns(const struct lcd_panel *panel);

struct lcd_controller {
	const struct lcd_controller_ops *ops;
	const struct lcd_panel *panel;
	struct lcd_bus bus;
	union {
		struct hd44780 hd44780;
		struct st7565r st7565r;
	};
};

void lcd_controller_init(struct lcd_controller *controller, const struct lcd_panel *panel,
			 struct lcd_port *port);
void lcd_controller_plan(struct lcd_controller *controller, const struct lcd_screen *screen,
			 enum lcd_update update);
bool lcd_controller_steps_are_brief(const struct lcd_controller *controller);
long lcd_controller_step(struct lcd_controller *controller);

#endif
