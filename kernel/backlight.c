// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight, as an LED class device.
 *
 * The LED core holds the brightness and the colour, so the panel's attributes
 * cannot disagree with the LED's. The wiring is a master, three colours, or
 * both; the master may be a line, a PWM or both, and the colours are three
 * lines or three PWMs. The transport may have some of either.
 */
#include <linux/devm-helpers.h>
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>

#include "gpiolcd.h"

/**
 * struct gpiolcd_backlight - one panel's light
 * @lcd: that panel
 * @mc: its LED, whose led_access lock guards the intensities and the state of a flash
 * @subleds: the intensities
 * @line: switches all of it; this and the next three may be unwired
 * @color_lines: switch each colour
 * @dimmer: dims all of it
 * @color_dimmers: dim each colour
 * @wanted: the brightness that the LED core has last asked for
 * @flash_work: ends a flash
 * @flashing: the light is on only because of a flash
 * @flash_level: at this brightness
 * @when_on: its last brightness other than 0, however that was set
 */
struct gpiolcd_backlight {
	struct gpiolcd *lcd;
	struct led_classdev_mc mc;
	struct mc_subled subleds[LCD_COLORS];
	struct gpio_desc *line, *color_lines[LCD_COLORS];
	struct gpiolcd_dimmer dimmer, color_dimmers[LCD_COLORS];
	u8 wanted;
	struct delayed_work flash_work;
	bool flashing;
	u8 flash_level;
	u8 when_on;
};

static void backlight_request(struct led_classdev *led, enum led_brightness brightness)
{
	struct gpiolcd_backlight *light = container_of(led, struct gpiolcd_backlight, mc.led_cdev);

	if (brightness)
		WRITE_ONCE(light->when_on, brightness);
	WRITE_ONCE(light->wanted, brightness);
	queue_work(gpiolcd_workqueue, &light->lcd->light_work);
}

/* Each wire is tried, whatever has become of the others. */
static void backlight_apply(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, light_work);
	struct gpiolcd_backlight *light = lcd->backlight;
	u8 brightness = READ_ONCE(light->wanted);
	/* A master PWM dims all three colours; they must not be dimmed twice. */
	unsigned int scale = light->dimmer.pwm && brightness ? LED_FULL : brightness;
	u8 levels[LCD_LIGHTS] = { [LCD_MASTER] = brightness };
	bool failed;

	failed = compat_gpiod_set_cansleep(light->line, brightness != LED_OFF);
	failed |= !!gpiolcd_dimmer_set(&light->dimmer, brightness);

	for (unsigned int i = 0; i < light->mc.num_colors; i++) {
		u8 intensity = min_t(unsigned int, light->subleds[i].intensity, LED_FULL);
		u8 level = lcd_color_level(intensity, scale);

		levels[LCD_RED + i] = level;
		failed |= !!compat_gpiod_set_cansleep(light->color_lines[i], level != 0);
		failed |= !!gpiolcd_dimmer_set(&light->color_dimmers[i], level);
	}
	if (lcd->transport_lights)
		lcd->transport->set_light(lcd, levels);
	if (failed)
		dev_warn_ratelimited(lcd->dev.parent, "cannot set the backlight\n");
}

/* A light that is a chip of its own may have lost power with the panel, or missed a message. */
void gpiolcd_backlight_repair(struct gpiolcd *lcd)
{
	if (lcd->backlight && lcd->panel.light.chip)
		queue_work(gpiolcd_workqueue, &lcd->light_work);
}

/* Wait until the wires have what was last asked for. Nothing else here does. */
void gpiolcd_backlight_flush(struct gpiolcd *lcd)
{
	if (lcd->backlight)
		flush_work(&lcd->light_work);
}

static void flush_at_unbind(void *data)
{
	struct gpiolcd *lcd = data;

	gpiolcd_backlight_flush(lcd);
	/* Updates have stopped by now, but switching the light may have asked for one. */
	cancel_delayed_work_sync(&lcd->refresh_work);
}

u8 gpiolcd_backlight_get(const struct gpiolcd_backlight *light)
{
	return light->mc.led_cdev.brightness;
}

/* As a write to the LED's own brightness attribute: 0 also ends a trigger. */
static void set_locked(struct gpiolcd_backlight *light, u8 brightness)
{
	struct led_classdev *led = &light->mc.led_cdev;

	light->flashing = false;
	if (!brightness)
		led_trigger_remove(led);
	led_set_brightness(led, brightness);
}

void gpiolcd_backlight_set(struct gpiolcd_backlight *light, u8 brightness)
{
	mutex_lock(&light->mc.led_cdev.led_access);
	set_locked(light, brightness);
	mutex_unlock(&light->mc.led_cdev.led_access);
}

void gpiolcd_backlight_switch(struct gpiolcd_backlight *light, bool on)
{
	mutex_lock(&light->mc.led_cdev.led_access);
	set_locked(light, on ? gpiolcd_backlight_get(light) ?: READ_ONCE(light->when_on) : 0);
	mutex_unlock(&light->mc.led_cdev.led_access);
}

/* If the light is off, have it on for a while. Setting it meanwhile ends that. */
void gpiolcd_backlight_flash(struct gpiolcd_backlight *light)
{
	mutex_lock(&light->mc.led_cdev.led_access);
	if (light->flashing || !gpiolcd_backlight_get(light)) {
		light->flash_level = READ_ONCE(light->when_on);
		set_locked(light, light->flash_level);
		light->flashing = true;
		mod_delayed_work(gpiolcd_workqueue, &light->flash_work,
				 msecs_to_jiffies(LCD_FLASH_MS));
	}
	mutex_unlock(&light->mc.led_cdev.led_access);
}

static void flash_ends(struct work_struct *work)
{
	struct gpiolcd_backlight *light = container_of(work, struct gpiolcd_backlight,
						       flash_work.work);

	mutex_lock(&light->mc.led_cdev.led_access);
	/* Unless it has been renewed, or the LED's own attributes have taken over */
	if (light->flashing && !delayed_work_pending(&light->flash_work) &&
	    gpiolcd_backlight_get(light) == light->flash_level &&
	    !light->mc.led_cdev.blink_delay_on)
		set_locked(light, 0);
	mutex_unlock(&light->mc.led_cdev.led_access);
}

/* What a software PWM has lit at all stays fully lit, and the lines stay ours. */
void gpiolcd_backlight_halt(struct gpiolcd_backlight *light)
{
	struct device *dev = light->lcd->dev.parent;

	gpiolcd_backlight_flush(light->lcd);
	gpiolcd_dimmer_halt(&light->dimmer, light->dimmer.level);
	devm_gpiod_unhinge(dev, light->line);
	for (int i = 0; i < LCD_COLORS; i++) {
		gpiolcd_dimmer_halt(&light->color_dimmers[i], light->color_dimmers[i].level);
		devm_gpiod_unhinge(dev, light->color_lines[i]);
	}
}

bool gpiolcd_backlight_has_color(const struct gpiolcd_backlight *light)
{
	return light && light->mc.num_colors;
}

void gpiolcd_backlight_get_color(struct gpiolcd_backlight *light, u8 color[LCD_COLORS])
{
	mutex_lock(&light->mc.led_cdev.led_access);
	for (int i = 0; i < LCD_COLORS; i++)
		color[i] = min_t(unsigned int, light->subleds[i].intensity, LED_FULL);
	mutex_unlock(&light->mc.led_cdev.led_access);
}

void gpiolcd_backlight_set_color(struct gpiolcd_backlight *light, const u8 color[LCD_COLORS])
{
	struct led_classdev *led = &light->mc.led_cdev;

	mutex_lock(&led->led_access);
	for (int i = 0; i < LCD_COLORS; i++)
		light->subleds[i].intensity = color[i];
	queue_work(gpiolcd_workqueue, &light->lcd->light_work);
	mutex_unlock(&led->led_access);
}

static int get_lines(struct device *dev, struct gpiolcd_backlight *light)
{
	int count = gpiod_count(dev, "backlight");
	struct gpio_desc **lines = count == LCD_COLORS ? light->color_lines : &light->line;

	if (count > 1 && count != LCD_COLORS)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios must list 1 line, or 3 (red, green, blue)\n");
	for (int i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index_optional(dev, "backlight", i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return gpiolcd_request_failed(dev, "backlight", PTR_ERR(lines[i]));
	}
	return 0;
}

static int get_wiring(struct device *dev, struct gpiolcd_backlight *light)
{
	static const char *const names[LCD_COLORS] = { "red", "green", "blue" };
	int dimmers = 0, ret;

	ret = get_lines(dev, light);
	if (ret)
		return ret;
	for (int i = 0; i < LCD_COLORS; i++) {
		ret = devm_gpiolcd_dimmer_get(dev, &light->color_dimmers[i], names[i], 0);
		if (ret)
			return ret;
		dimmers += !!light->color_dimmers[i].pwm;
	}
	if (dimmers && (dimmers != LCD_COLORS || light->color_lines[0]))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must have all of red, green and blue, or leave them to backlight-gpios\n");
	if (dimmers || light->color_lines[0])
		light->mc.num_colors = LCD_COLORS;

	return devm_gpiolcd_dimmer_get(dev, &light->dimmer, "backlight", 0);
}

static int register_led(struct gpiolcd *lcd, struct gpiolcd_backlight *light)
{
	static const int color_ids[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	struct led_classdev *led = &light->mc.led_cdev;
	struct device *dev = lcd->dev.parent;

	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s:%s:" LED_FUNCTION_BACKLIGHT,
				   dev_name(&lcd->dev), light->mc.num_colors ? "rgb" : "");
	if (!led->name)
		return -ENOMEM;
	led->max_brightness = LED_FULL;
	led->brightness_set = backlight_request;
	led->flags = LED_CORE_SUSPENDRESUME;
	if (gpiolcd_leaves_text(lcd))
		led->flags |= LED_RETAIN_AT_SHUTDOWN;

	light->mc.subled_info = light->subleds;
	for (int i = 0; i < LCD_COLORS; i++)
		light->subleds[i] = (struct mc_subled) {
			.color_index = color_ids[i],
			.intensity = LED_FULL,
		};

#if IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR)
	if (light->mc.num_colors)
		return devm_led_classdev_multicolor_register(dev, &light->mc);
#endif
	return devm_led_classdev_register(dev, led);
}

/* Leaves lcd->backlight NULL if none is wired. */
int devm_gpiolcd_backlight_register(struct gpiolcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	struct gpiolcd_backlight *light;
	int ret;

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;
	ret = get_wiring(dev, light);
	if (ret)
		return ret;
	if (lcd->transport_lights & BIT(LCD_RED))
		light->mc.num_colors = LCD_COLORS;
	if (!light->line && !light->dimmer.pwm && !light->mc.num_colors && !lcd->transport_lights) {
		devm_kfree(dev, light);
		return 0;
	}

	light->lcd = lcd;
	lcd->backlight = light;
	INIT_WORK(&lcd->light_work, backlight_apply);
	/* Unregistering the LED turns it off, and that must reach the wires before they go. */
	ret = devm_add_action(dev, flush_at_unbind, lcd);
	if (ret)
		return ret;
	ret = register_led(lcd, light);
	if (ret)
		return ret;
	ret = devm_delayed_work_autocancel(dev, &light->flash_work, flash_ends);
	if (ret)
		return ret;
	light->when_on = LED_FULL;
	gpiolcd_backlight_set(light, lcd->defaults.backlight);
	gpiolcd_backlight_flush(lcd);
	return 0;
}
