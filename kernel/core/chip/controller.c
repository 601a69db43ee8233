// SPDX-License-Identifier: GPL-2.0-only
/* The parts of an update that are the same for every chip. */
#include "controller.h"

/* Part of a failed message may have arrived. Every chip has executed it after this long. */
#define ABANDONED_NS	(200 * NSEC_PER_MSEC)

/*
 * @panel and @port have passed lcd_panel_check(), and @state is a zeroed union
 * lcd_chip_state. All three outlive the controller.
 */
void lcd_controller_init(struct lcd_controller *controller, const struct lcd_panel *panel,
			 struct lcd_port *port, void *state)
{
	*controller = (struct lcd_controller) { .panel = panel, .state = state };
	lcd_bus_init(&controller->bus, port, lcd_panel_link(panel, port));
}

/**
 * lcd_controller_plan() - work out what the panel must be sent; touches no line
 * @controller: a controller whose last update has ended
 * @screen: what to show; not used after this call
 * @update: never LCD_UPDATE_CHANGES for the first update, or after an error
 */
void lcd_controller_plan(struct lcd_controller *controller, const struct lcd_screen *screen,
			 enum lcd_update update)
{
	bool cannot_verify = update == LCD_UPDATE_VERIFY && !controller->panel->read_back;

	if (controller->abandoned && controller->update > update)
		update = controller->update;
	if (update < LCD_UPDATE_REPAIR && (controller->damaged || cannot_verify))
		update = LCD_UPDATE_REPAIR;
	controller->update = update;
	controller->damaged = false;
	controller->abandoned = false;
	controller->missing = false;
	controller->repairs += update == LCD_UPDATE_REPAIR;
	if (update != LCD_UPDATE_CHANGES)
		lcd_bus_forget(&controller->bus);
	controller->panel->chip->family->plan(controller, screen);
}

/**
 * lcd_controller_step() - send what can be sent without waiting
 * @controller: a controller with an update planned
 *
 * Return: the nanoseconds to wait before the next step, 0 at the end of the update, or a negative
 * errno: the port's error, or -ENXIO if a panel with read-back is not there.
 */
long lcd_controller_step(struct lcd_controller *controller)
{
	long wait;

	if (controller->abandoned)
		return 0;
	wait = controller->panel->chip->family->step(controller);
	if (wait > 0 && lcd_bus_takes_wait(&controller->bus, wait))
		wait = LCD_NO_WAIT;
	if (wait > 0 && !controller->bus.error)
		return wait;

	if (lcd_bus_learn(&controller->bus)) {
		controller->abandoned = true;
		controller->damaged = true;
		return ABANDONED_NS;
	}
	/* A missing panel gets the whole update too: perhaps only reading it fails. */
	return controller->bus.error ?: controller->missing ? -ENXIO : 0;
}
