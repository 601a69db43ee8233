// SPDX-License-Identifier: GPL-2.0-only
/* What can be asked of any panel. */
#include "panel.h"

/* Clear takes this many times as long as an ordinary instruction, at any clock. */
#define SLOW_FACTOR	41

/* Start from one of lcd_modules[]; the user's settings then go on top. */
void lcd_panel_init(struct lcd_panel *panel, const struct lcd_panel *module)
{
	*panel = *module;
	panel->execution_us = module->chip->execution_us;
}

/* For callers that do not require a size: a panel without one becomes 16x2, the commonest. */
void lcd_panel_assume_size(struct lcd_panel *panel)
{
	if (lcd_panel_has_size(panel))
		return;
	panel->glass.columns = 16;
	panel->glass.rows = 2;
}

/* Whether a panel can be driven as described, with this wiring */
struct lcd_mistake lcd_panel_check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	struct lcd_mistake mistake = panel->chip->family->check(panel, port);
	struct lcd_font font = lcd_builtin_font(panel->font);

	if (mistake.text)
		return mistake;
	if (panel->rotation != 0 && panel->rotation != 180)
		return LCD_MISTAKE(&panel->rotation, "must be 0 or 180");
	if (panel->font && !lcd_font_fits(&font, &panel->glass))
		return LCD_MISTAKE(&panel->font, "must not be larger than the panel");
	return lcd_panel_check_wiring(panel, port);
}

/* The device tree's name for a member of @panel, or NULL */
const char *lcd_panel_property_name(const struct lcd_panel *panel, const void *member)
{
	const struct lcd_property *property = panel->chip->family->properties;

	while (property->name && (const char *)panel + property->offset != member)
		property++;
	return property->name;
}

unsigned int lcd_panel_max_contrast(const struct lcd_panel *panel)
{
	if (panel->chip->family->max_contrast)
		return panel->chip->family->max_contrast(panel);
	return panel->chip->max_contrast ?: LCD_MAX_PWM_CONTRAST;
}

/* The longest that any byte can take; 0 for a chip that keeps up with its bus */
long lcd_panel_slowest_ns(const struct lcd_panel *panel)
{
	return max(panel->execution_us * SLOW_FACTOR, panel->chip->clear_us) * NSEC_PER_USEC;
}

/* Make the blank screen that the panel starts with. @panel must outlive @screen. */
void lcd_panel_init_screen(const struct lcd_panel *panel, struct lcd_screen *screen)
{
	struct lcd_font font = lcd_builtin_font(panel->font);

	lcd_screen_init(screen, &panel->glass);
	lcd_screen_set_font(screen, &font);
	screen->contrast = panel->contrast;
	screen->rotated = panel->rotation;
}
