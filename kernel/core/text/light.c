// SPDX-License-Identifier: GPL-2.0-only
/* The rules of the backlight: what switching it and flashing it do, and each colour's level. */
#include "light.h"

/* Add the escape ESC [ L @command to @requests; @command is +, - or *. */
void lcd_light_request(struct lcd_light_requests *requests, char command)
{
	requests->flash = command == '*';
	if (requests->flash)
		return;
	requests->on = command == '+';
	requests->off |= command == '-';
}

void lcd_backlight_init(struct lcd_backlight *light, u8 level)
{
	light->when_on = LCD_FULL_BRIGHTNESS;
	lcd_backlight_set(light, level);
}

/* Setting a level ends a flash. */
void lcd_backlight_set(struct lcd_backlight *light, u8 level)
{
	light->level = level;
	light->when_on = level ?: light->when_on;
	light->flash_end_ms = 0;
}

/* A flash does nothing to a light that is on anyway, and starts afresh if it follows another. */
void lcd_backlight_obey(struct lcd_backlight *light, struct lcd_light_requests requests,
			s64 now_ms)
{
	if (requests.off)
		lcd_backlight_set(light, 0);
	if (requests.on)
		lcd_backlight_set(light, light->when_on);
	if (requests.flash && (!light->level || light->flash_end_ms)) {
		light->level = light->when_on;
		light->flash_end_ms = now_ms + LCD_FLASH_MS;
	}
}

/* End a flash, if its time is over. */
void lcd_backlight_tick(struct lcd_backlight *light, s64 now_ms)
{
	if (light->flash_end_ms && now_ms >= light->flash_end_ms)
		lcd_backlight_set(light, 0);
}

/* A colour's level is rounded up, so that a faint colour is never off. */
void lcd_light_levels(u8 levels[LCD_LIGHTS], u8 brightness, const u8 color[LCD_COLORS])
{
	levels[LCD_MASTER] = brightness;
	for (int i = 0; i < LCD_COLORS; i++)
		levels[LCD_RED + i] = (color[i] * brightness + LCD_FULL_BRIGHTNESS - 1) /
				      LCD_FULL_BRIGHTNESS;
}
