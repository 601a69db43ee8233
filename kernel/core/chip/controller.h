/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller sends the difference between a screen and what its panel holds.
 * An update has two parts, so that the screen is free again before the slow one:
 *
 *	lcd_controller_plan(controller, screen, update);
 *	while ((ns = lcd_controller_step(controller)) > 0)
 *		wait(ns);
 *
 * If that loop ends with no error but with damaged set, another update is due at once.
 */
#ifndef LCD_CONTROLLER_H
#define LCD_CONTROLLER_H

#include "panel.h"

/* How far an update may trust the panel, from most to least. */
enum lcd_update {
	LCD_UPDATE_CHANGES,	/* the panel holds what it was last sent */
	LCD_UPDATE_VERIFY,	/* it probably does; without read-back, this is a repair */
	LCD_UPDATE_REPAIR,	/* it may hold anything; a healthy panel must not flicker */
	LCD_UPDATE_POWER_ON,	/* it may only just have got power */
};

#define LCD_DEFAULT_REFRESH_MS	10000

/* A step's result: the next step may follow at once, or other work may run first. */
#define LCD_NO_WAIT	1

/**
 * struct lcd_controller - one panel's controller
 * @panel: the panel's description
 * @bus: the bus to the chip
 * @update: how far the planned update trusts the panel
 * @brief_steps: each step of the planned update takes microseconds, and sleeps
 *	only if the lines do; so it may run in an interrupt
 * @damaged: reading back has found a difference, or a message has failed; the next update
 *	repairs that
 * @abandoned: the planned update has ended early, because a message failed
 * @missing: reading back has found no panel
 * @repairs: how many updates have rewritten the whole panel without clearing it
 * @stuck_flags: how many updates have found the busy flag stuck
 * @state: what the chip holds, in its family's terms
 */
struct lcd_controller {
	const struct lcd_panel *panel;
	struct lcd_bus bus;
	enum lcd_update update;
	bool brief_steps, damaged, abandoned, missing;
	unsigned long repairs, stuck_flags;
	void *state;
};

void lcd_controller_init(struct lcd_controller *controller, const struct lcd_panel *panel,
			 struct lcd_port *port, void *state);
void lcd_controller_plan(struct lcd_controller *controller, const struct lcd_screen *screen,
			 enum lcd_update update);
long lcd_controller_step(struct lcd_controller *controller);

#endif
