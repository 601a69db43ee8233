// SPDX-License-Identifier: GPL-2.0-only
/* What an update is, whatever the chip. */
#include "controller.h"

/* @panel and @port have passed lcd_panel_check(), and outlive the controller. */
void lcd_controller_init(struct lcd_controller *controller, const struct lcd_panel *panel,
			 struct lcd_port *port)
{
	memset(controller, 0, sizeof(*controller));
	controller->ops = panel->graphic ? &st7565r_ops : &hd44780_ops;
	controller->panel = panel;
	lcd_bus_init(&controller->bus, port, &controller->ops->timing);
}

/**
 * lcd_controller_plan() - work out what the panel must be sent; touches no line
 * @controller: one whose last update has ended
 * @screen: what to show; not used after this call
 * @update: never LCD_UPDATE_CHANGES for the first update, or after an error
 */
void lcd_controller_plan(struct lcd_controller *controller, const struct lcd_screen *screen,
			 enum lcd_update update)
{
	if (update != LCD_UPDATE_CHANGES)
		lcd_bus_forget(&controller->bus);
	controller->ops->plan(controller, screen, update);
}

/* Whether a step takes only microseconds, and so may run in an interrupt */
bool lcd_controller_steps_are_brief(const struct lcd_controller *controller)
{
	return !controller->panel->graphic;
}

/**
 * lcd_controller_step() - send what can be sent without waiting
 * @controller: one with an update planned
 *
 * Return: the nanoseconds to wait before the next step, 0 when the glass shows
 * the screen, or a negative errno from the lines.
 */
long lcd_controller_step(struct lcd_controller *controller)
{
	long wait = controller->ops->step(controller);

	return controller->bus.error ?: wait;
}
