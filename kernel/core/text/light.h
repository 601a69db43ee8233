/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_LIGHT_H
#define LCD_LIGHT_H

#include "color.h"

#define LCD_FULL_BRIGHTNESS	255
#define LCD_FLASH_MS		4000

/*
 * What escapes have asked of the light. Obeying off, on and flash in that order has the same result
 * as obeying every escape in turn.
 */
struct lcd_light_requests {
	bool off, on, flash;
};

/**
 * struct lcd_backlight - how bright a panel's light is to be
 * @level: the present brightness
 * @when_on: the last @level other than 0, which switching the light on brings back
 * @flash_end_ms: when a flash ends and the light goes off again; 0 if there is no flash
 *
 * Times are milliseconds on any monotonic clock of the caller's.
 */
struct lcd_backlight {
	u8 level, when_on;
	s64 flash_end_ms;
};

void lcd_light_request(struct lcd_light_requests *requests, char command);
void lcd_backlight_init(struct lcd_backlight *light, u8 level);
void lcd_backlight_set(struct lcd_backlight *light, u8 level);
void lcd_backlight_obey(struct lcd_backlight *light, struct lcd_light_requests requests,
			s64 now_ms);
void lcd_backlight_tick(struct lcd_backlight *light, s64 now_ms);
void lcd_light_levels(u8 levels[LCD_LIGHTS], u8 brightness, const u8 color[LCD_COLORS]);

static inline bool lcd_light_is_requested(struct lcd_light_requests requests)
{
	return requests.off || requests.on || requests.flash;
}

#endif
