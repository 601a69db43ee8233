// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight, as an LED class device.
 *
 * The LED core holds the brightness and the colour, so the panel's attributes cannot disagree with
 * the LED's. A backlight has a master control, three colours, or both. The master may be a line, a
 * PWM or both, and the colours are three lines or three PWMs. The transport may also provide the
 * master or the colours, as a backpack does.
 */
#include <linux/devm-helpers.h>
#include <linux/ktime.h>
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>

#include "gpiolcd.h"

/**
 * struct gpiolcd_backlight - one panel's light
 * @lcd: the panel
 * @mc: the LED, whose led_access lock guards the intensities and @rules
 * @subleds: the intensity of each colour
 * @line: switches the whole light; this and the next three members may be unwired
 * @color_lines: switch each colour
 * @dimmer: dims the whole light
 * @color_dimmers: dim each colour
 * @wanted: the brightness that the LED core has last asked for
 * @last_lit: the last value of @wanted other than 0
 * @rules: the state for core/text/light.c; the LED's own attributes and triggers bypass it
 * @flash_work: ends a flash
 */
struct gpiolcd_backlight {
	struct gpiolcd *lcd;
	struct led_classdev_mc mc;
	struct mc_subled subleds[LCD_COLORS];
	struct gpio_desc *line, *color_lines[LCD_COLORS];
	struct gpiolcd_dimmer dimmer, color_dimmers[LCD_COLORS];
	u8 wanted, last_lit;
	struct lcd_backlight rules;
	struct delayed_work flash_work;
};

static void backlight_request(struct led_classdev *led, enum led_brightness brightness)
{
	struct gpiolcd_backlight *light = container_of(led, struct gpiolcd_backlight, mc.led_cdev);

	if (brightness)
		WRITE_ONCE(light->last_lit, brightness);
	WRITE_ONCE(light->wanted, brightness);
	queue_work(gpiolcd_workqueue, &light->lcd->light_work);
}

static void read_color(const struct gpiolcd_backlight *light, u8 color[LCD_COLORS])
{
	for (int i = 0; i < LCD_COLORS; i++)
		color[i] = min_t(unsigned int, light->subleds[i].intensity, LED_FULL);
}

/* Every line and PWM is set, even if another has failed. */
static void backlight_apply(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, light_work);
	struct gpiolcd_backlight *light = lcd->backlight;
	u8 brightness = READ_ONCE(lcd->screen.idle) ? LED_OFF : READ_ONCE(light->wanted);
	u8 color[LCD_COLORS], levels[LCD_LIGHTS];
	bool failed;

	read_color(light, color);
	/* A master PWM already dims the colours, so they must not be dimmed again. */
	lcd_light_levels(levels, light->dimmer.pwm && brightness ? LED_FULL : brightness, color);
	failed = compat_gpiod_set_cansleep(light->line, brightness != LED_OFF);
	failed |= !!gpiolcd_dimmer_set(&light->dimmer, brightness);

	for (unsigned int i = 0; i < light->mc.num_colors; i++) {
		u8 level = levels[LCD_RED + i];

		failed |= !!compat_gpiod_set_cansleep(light->color_lines[i], level != 0);
		failed |= !!gpiolcd_dimmer_set(&light->color_dimmers[i], level);
	}
	if (lcd->transport_lights)
		lcd->transport->set_light(lcd, levels);
	if (failed)
		dev_warn_ratelimited(lcd->dev.parent, "cannot set the backlight\n");
}

/* A module's LED chip may have lost power with the panel, or missed a message. */
void gpiolcd_backlight_repair(struct gpiolcd *lcd)
{
	if (lcd->backlight && lcd->panel.light.chip)
		queue_work(gpiolcd_workqueue, &lcd->light_work);
}

/* Wait until the wires have what was last asked for. The setters do not wait. */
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

static s64 now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

/* Take the lock, and tell the rules what the LED's own attributes have done meanwhile. */
static struct lcd_backlight *lock_rules(struct gpiolcd_backlight *light)
{
	struct led_classdev *led = &light->mc.led_cdev;

	mutex_lock(&led->led_access);
	light->rules.when_on = READ_ONCE(light->last_lit);
	if (led->brightness != light->rules.level || led->blink_delay_on)
		lcd_backlight_set(&light->rules, led->brightness);
	return &light->rules;
}

/* Switching off also ends a trigger, as writing 0 to the LED's brightness attribute does. */
static void set_led(struct gpiolcd_backlight *light, bool went_off)
{
	struct led_classdev *led = &light->mc.led_cdev;

	if (went_off)
		led_trigger_remove(led);
	led_set_brightness(led, light->rules.level);
}

static void unlock_rules(struct gpiolcd_backlight *light)
{
	s64 end = light->rules.flash_end_ms;

	if (end)
		mod_delayed_work(gpiolcd_workqueue, &light->flash_work,
				 msecs_to_jiffies(max_t(s64, end - now_ms(), 1)));
	mutex_unlock(&light->mc.led_cdev.led_access);
}

void gpiolcd_backlight_set(struct gpiolcd_backlight *light, u8 brightness)
{
	lcd_backlight_set(lock_rules(light), brightness);
	set_led(light, !brightness);
	unlock_rules(light);
}

void gpiolcd_backlight_obey(struct gpiolcd_backlight *light, struct lcd_light_requests requests)
{
	lcd_backlight_obey(lock_rules(light), requests, now_ms());
	set_led(light, requests.off);
	unlock_rules(light);
}

static void flash_ends(struct work_struct *work)
{
	struct gpiolcd_backlight *light = container_of(work, struct gpiolcd_backlight,
						       flash_work.work);
	struct lcd_backlight *rules = lock_rules(light);

	if (rules->flash_end_ms) {
		lcd_backlight_tick(rules, now_ms());
		set_led(light, !rules->level);
	}
	unlock_rules(light);
}

/* A software PWM stops when the system halts, so a dimmed light is left fully on. */
void gpiolcd_backlight_halt(struct gpiolcd_backlight *light)
{
	gpiolcd_backlight_flush(light->lcd);
	gpiolcd_dimmer_halt(&light->dimmer, light->dimmer.level);
	for (int i = 0; i < LCD_COLORS; i++)
		gpiolcd_dimmer_halt(&light->color_dimmers[i], light->color_dimmers[i].level);
}

bool gpiolcd_backlight_has_color(const struct gpiolcd_backlight *light)
{
	return light && light->mc.num_colors;
}

void gpiolcd_backlight_get_color(struct gpiolcd_backlight *light, u8 color[LCD_COLORS])
{
	mutex_lock(&light->mc.led_cdev.led_access);
	read_color(light, color);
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

static void put_lines(void *data)
{
	struct gpiolcd_backlight *light = data;

	gpiolcd_lines_put(light->lcd, light->color_lines, LCD_COLORS);
	gpiolcd_lines_put(light->lcd, &light->line, 1);
}

static int get_lines(struct device *dev, struct gpiolcd_backlight *light)
{
	int count = gpiod_count(dev, "backlight"), ret;
	struct gpio_desc **lines = count == LCD_COLORS ? light->color_lines : &light->line;

	if (count <= 0)
		return 0;
	if (count != 1 && count != LCD_COLORS)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios must list 1 line, or 3 (red, green, blue)\n");
	ret = devm_add_action(dev, put_lines, light);
	for (int i = 0; i < count && !ret; i++)
		ret = gpiolcd_line_get(dev, "backlight", i, &lines[i]);
	return ret;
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
	light->lcd = lcd;
	ret = get_wiring(dev, light);
	if (ret)
		return ret;
	if (lcd->transport_lights & BIT(LCD_RED))
		light->mc.num_colors = LCD_COLORS;
	if (!light->line && !light->dimmer.pwm && !light->mc.num_colors && !lcd->transport_lights)
		return 0;

	lcd->backlight = light;
	INIT_WORK(&lcd->light_work, backlight_apply);
	/* Unregistering the LED turns it off, which must reach the wires before they are freed. */
	ret = devm_add_action(dev, flush_at_unbind, lcd);
	if (ret)
		return ret;
	ret = register_led(lcd, light);
	if (ret)
		return ret;
	ret = devm_delayed_work_autocancel(dev, &light->flash_work, flash_ends);
	if (ret)
		return ret;
	light->last_lit = LED_FULL;
	gpiolcd_backlight_set(light, lcd->defaults.backlight);
	gpiolcd_backlight_flush(lcd);
	return 0;
}
