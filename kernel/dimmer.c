// SPDX-License-Identifier: GPL-2.0-only
/* A PWM as a level from 0 to 255, for backlights and contrast. */
#include <linux/property.h>
#include <linux/pwm.h>

#include "gpiolcd.h"

int gpiolcd_dimmer_set(const struct gpiolcd_dimmer *dimmer, u8 level)
{
	struct pwm_state state;

	if (!dimmer->pwm)
		return 0;
	pwm_init_state(dimmer->pwm, &state);
	/* A disabled PWM tends to rest low, which for an inverted one is fully on. */
	state.enabled = level || state.polarity == PWM_POLARITY_INVERSED;
	if (dimmer->complemented) {
		state.polarity = state.polarity == PWM_POLARITY_NORMAL ? PWM_POLARITY_INVERSED :
									 PWM_POLARITY_NORMAL;
		level = U8_MAX - level;
	}
	pwm_set_relative_duty_cycle(&state, level, U8_MAX);
	return pwm_apply_might_sleep(dimmer->pwm, &state);
}

/* Take the PWM with this name, if the node has one, and start it at @level. */
int devm_gpiolcd_dimmer_get(struct device *dev, struct gpiolcd_dimmer *dimmer, const char *name,
			    u8 level)
{
	int ret;

	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return 0;
	dimmer->pwm = devm_pwm_get(dev, name);
	if (IS_ERR(dimmer->pwm))
		return dev_err_probe(dev, PTR_ERR(dimmer->pwm),
				     "pwms: cannot get \"%s\"; is its provider's driver loaded?\n",
				     name);

	/* Many providers have one polarity only. */
	ret = gpiolcd_dimmer_set(dimmer, level);
	if (ret == -EINVAL || ret == -EOPNOTSUPP) {
		dimmer->complemented = true;
		ret = gpiolcd_dimmer_set(dimmer, level);
	}
	if (ret)
		return dev_err_probe(dev, ret, "pwms: \"%s\" does not start; check its period\n",
				     name);
	return 0;
}
