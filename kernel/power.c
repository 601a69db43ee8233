// SPDX-License-Identifier: GPL-2.0-only
/* The supply and the contrast voltage, and what the panel shows as it starts, sleeps and stops. */
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "gpiolcd.h"

static int set_supply(struct gpiolcd *lcd, bool on)
{
	int ret;

	if (!lcd->supply || lcd->supplied == on)
		return 0;
	ret = on ? regulator_enable(lcd->supply) : regulator_disable(lcd->supply);
	if (!ret)
		lcd->supplied = on;
	return ret;
}

static void supply_off(void *lcd)
{
	set_supply(lcd, false);
}

/* A higher duty cycle raises V0, which makes the text fainter. */
static u8 contrast_duty(unsigned int contrast)
{
	return LCD_MAX_PWM_CONTRAST - contrast;
}

/* Most PWMs go on running when they are put. */
static void contrast_off(void *data)
{
	struct gpiolcd *lcd = data;

	if (!gpiolcd_leaves_text(lcd))
		gpiolcd_dimmer_set(&lcd->contrast, 0);
}

int gpiolcd_set_contrast(struct gpiolcd *lcd, unsigned int contrast)
{
	int ret = gpiolcd_dimmer_set(&lcd->contrast, contrast_duty(contrast));

	if (!ret)
		lcd->screen.contrast = contrast;
	return ret;
}

/* Before the lines are taken: no input of the panel may be high while it has no power. */
int devm_gpiolcd_power_on(struct gpiolcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	int ret;

	/* Even the optional getter would take any regulator that happens to be named "vdd". */
	if (device_property_present(dev, "vdd-supply")) {
		lcd->supply = devm_regulator_get(dev, "vdd");
		if (IS_ERR(lcd->supply))
			return dev_err_probe(dev, PTR_ERR(lcd->supply), "vdd-supply: not found\n");
		ret = set_supply(lcd, true) ?: devm_add_action_or_reset(dev, supply_off, lcd);
		if (ret)
			return dev_err_probe(dev, ret, "vdd-supply: cannot switch it on\n");
	}

	ret = devm_gpiolcd_dimmer_get(dev, &lcd->contrast, "contrast",
				      contrast_duty(lcd->panel.contrast));
	if (ret || !lcd->contrast.pwm)
		return ret;
	return devm_add_action_or_reset(dev, contrast_off, lcd);
}

/* The last update: after it the driver leaves the lines alone. */
static void stop(struct gpiolcd *lcd)
{
	if (gpiolcd_lock(lcd))
		return;
	/* At shutdown, a DRM client may still own the screen. */
	lcd->screen.canvas = NULL;
	lcd->screen.canvas_asleep = false;
	if (lcd->shutdown_message) {
		lcd_screen_reset(&lcd->screen);
		lcd->screen.dialect = LCD_DIALECT_TERMINAL;
		gpiolcd_grant(lcd, lcd_writer_print(&lcd->screen, lcd->shutdown_message));
	} else if (lcd->keep_text) {
		lcd_remove_old_text(&lcd->screen.content.flow.grid);
	} else {
		lcd_screen_reset(&lcd->screen);
		lcd->screen.asleep = true;
	}
	gpiolcd_unlock_and_finish(lcd);
	if (lcd->supply && !gpiolcd_leaves_text(lcd))
		gpiolcd_lines_ground(lcd);
}

/* Text can be left on show only if something else keeps the supply on. */
static void unbind(void *data)
{
	struct gpiolcd *lcd = data;

	stop(lcd);
	if (!lcd->supply || !gpiolcd_leaves_text(lcd))
		return;
	set_supply(lcd, false);
	if (regulator_is_enabled(lcd->supply) > 0)
		return;
	gpiolcd_lines_ground(lcd);
	gpiolcd_dimmer_set(&lcd->contrast, 0);
	if (lcd->backlight)
		gpiolcd_backlight_set(lcd->backlight, 0);
}

/* The panel initialises in the background, so probe need not wait for it. */
int devm_gpiolcd_start(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->greeting = lcd->startup_message;
	if (lcd->greeting)
		gpiolcd_grant(lcd, lcd_writer_print(&lcd->screen, lcd->startup_message));
	/* Set the dialect only now: the start-up message is UTF-8 whatever the writers' dialect. */
	lcd->screen.dialect = lcd->defaults.dialect;
	gpiolcd_unlock_and_update(lcd);
	return devm_add_action_or_reset(lcd->dev.parent, unbind, lcd);
}

/*
 * Some controllers, spi-bcm2835 among them, unbind their devices after shutdown. That unbind must
 * not free a line, which might reset the panel, nor switch off the supply while text is to stay on
 * show.
 */
static void keep_for_good(struct gpiolcd *lcd)
{
	struct regulator *supply;

	lcd->halted = true;
	if (!lcd->supply || !gpiolcd_leaves_text(lcd))
		return;
	supply = regulator_get(lcd->dev.parent, "vdd");
	if (IS_ERR(supply) || regulator_enable(supply))
		dev_warn(lcd->dev.parent,
			 "vdd-supply: cannot keep it on, so the text may vanish at shutdown\n");
}

void gpiolcd_shutdown(struct gpiolcd *lcd)
{
	stop(lcd);
	keep_for_good(lcd);
	/* A software PWM can stop only high or low, and only a low V0 leaves text visible. */
	gpiolcd_dimmer_halt(&lcd->contrast, false);
	if (lcd->backlight && !gpiolcd_leaves_text(lcd))
		gpiolcd_backlight_set(lcd->backlight, 0);
	if (lcd->backlight)
		gpiolcd_backlight_halt(lcd->backlight);
	if (lcd->transport->shutdown)
		lcd->transport->shutdown(lcd);
}

/* The LED core turns the light off and on again. */
static int gpiolcd_suspend(struct device *dev)
{
	struct gpiolcd *lcd = dev_get_drvdata(dev);

	mutex_lock(&lcd->lock);
	lcd->screen.asleep = true;
	gpiolcd_unlock_and_pause(lcd);
	gpiolcd_backlight_flush(lcd);

	/* A panel that will not go to sleep is no reason to keep the system awake. */
	gpiolcd_dimmer_set(&lcd->contrast, 0);
	if (lcd->supply)
		gpiolcd_lines_ground(lcd);
	set_supply(lcd, false);
	return 0;
}

static int gpiolcd_resume(struct device *dev)
{
	struct gpiolcd *lcd = dev_get_drvdata(dev);
	int ret = set_supply(lcd, true);

	mutex_lock(&lcd->lock);
	ret = gpiolcd_set_contrast(lcd, lcd->screen.contrast) ?: ret;
	lcd->screen.asleep = false;
	lcd->paused = false;
	lcd->backing_off = false;
	lcd->next_update = LCD_UPDATE_POWER_ON;
	gpiolcd_unlock_and_update(lcd);
	return ret;
}

DEFINE_SIMPLE_DEV_PM_OPS(gpiolcd_pm_ops, gpiolcd_suspend, gpiolcd_resume);
