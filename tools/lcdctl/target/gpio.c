// SPDX-License-Identifier: GPL-2.0-only
/* Every difference between libgpiod 1.6 and 2. */
#include <glib.h>
#include <gpiod.h>

#include "gpio.h"

#define CONSUMER	"lcdctl"
/* A line that is taken by a pin function, such as I2C, has no consumer's name. */
#define NAMELESS	"the kernel"

struct gpiod_chip *gpio_chip_open(const char *path)
{
	return gpiod_chip_open(path);
}

#ifdef GPIOD_LINE_BULK_MAX_LINES

const int gpio_api_version = 1;

struct gpio_group {
	struct gpiod_line_bulk bulk;
};

char *gpio_chip_label(struct gpiod_chip *chip)
{
	return g_strdup(gpiod_chip_label(chip));
}

unsigned int gpio_chip_lines(struct gpiod_chip *chip)
{
	return gpiod_chip_num_lines(chip);
}

char *gpio_line_holder(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line || !gpiod_line_is_used(line))
		return NULL;
	return g_strdup(gpiod_line_consumer(line) ?: NAMELESS);
}

static const int *spread(unsigned int values, int *levels)
{
	for (int i = 0; i < GPIO_MAX_GROUP; i++)
		levels[i] = values >> i & 1;
	return levels;
}

struct gpio_group *gpio_request(struct gpiod_chip *chip, const unsigned int *lines, int count,
				bool active_low, bool pull_inactive, unsigned int values)
{
	struct gpio_group *group = g_new0(struct gpio_group, 1);
	int flags = active_low ? GPIOD_LINE_REQUEST_FLAG_ACTIVE_LOW : 0, levels[GPIO_MAX_GROUP];

	if (pull_inactive)
		flags |= active_low ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
				      GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN;
	if (gpiod_chip_get_lines(chip, (unsigned int *)lines, count, &group->bulk) ||
	    gpiod_line_request_bulk_output_flags(&group->bulk, CONSUMER, flags,
						 spread(values, levels)))
		return NULL;
	return group;
}

int gpio_set(struct gpio_group *group, unsigned int values)
{
	int levels[GPIO_MAX_GROUP];

	return gpiod_line_set_value_bulk(&group->bulk, spread(values, levels));
}

int gpio_get(struct gpio_group *group)
{
	int levels[GPIO_MAX_GROUP], values = 0;

	if (gpiod_line_get_value_bulk(&group->bulk, levels))
		return -1;
	for (unsigned int i = 0; i < group->bulk.num_lines; i++)
		values |= levels[i] << i;
	return values;
}

int gpio_turn(struct gpio_group *group, bool input)
{
	int levels[GPIO_MAX_GROUP];

	if (input)
		return gpiod_line_set_direction_input_bulk(&group->bulk);
	return gpiod_line_set_direction_output_bulk(&group->bulk, spread(0, levels));
}

#else

const int gpio_api_version = 2;

struct gpio_group {
	struct gpiod_line_request *request;
	struct gpiod_line_settings *settings;
	struct gpiod_line_config *config;
	unsigned int lines[GPIO_MAX_GROUP];
	int count;
};

char *gpio_chip_label(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	char *label = info ? g_strdup(gpiod_chip_info_get_label(info)) : NULL;

	gpiod_chip_info_free(info);
	return label;
}

unsigned int gpio_chip_lines(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	unsigned int count = info ? gpiod_chip_info_get_num_lines(info) : 0;

	gpiod_chip_info_free(info);
	return count;
}

char *gpio_line_holder(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);
	char *holder = NULL;

	if (info && gpiod_line_info_is_used(info))
		holder = g_strdup(gpiod_line_info_get_consumer(info) ?: NAMELESS);
	gpiod_line_info_free(info);
	return holder;
}

static const enum gpiod_line_value *spread(unsigned int values, enum gpiod_line_value *levels)
{
	for (int i = 0; i < GPIO_MAX_GROUP; i++)
		levels[i] = values >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
	return levels;
}

static int configure(struct gpio_group *group, bool input, unsigned int values)
{
	enum gpiod_line_value levels[GPIO_MAX_GROUP];

	gpiod_line_config_reset(group->config);
	gpiod_line_settings_set_direction(group->settings, input ? GPIOD_LINE_DIRECTION_INPUT :
								   GPIOD_LINE_DIRECTION_OUTPUT);
	return gpiod_line_config_add_line_settings(group->config, group->lines, group->count,
						   group->settings) ?:
	       gpiod_line_config_set_output_values(group->config, spread(values, levels),
						   group->count);
}

struct gpio_group *gpio_request(struct gpiod_chip *chip, const unsigned int *lines, int count,
				bool active_low, bool pull_inactive, unsigned int values)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct gpio_group *group = g_new0(struct gpio_group, 1);

	memcpy(group->lines, lines, count * sizeof(*lines));
	group->count = count;
	group->settings = gpiod_line_settings_new();
	group->config = gpiod_line_config_new();
	if (!request || !group->settings || !group->config)
		return NULL;

	gpiod_request_config_set_consumer(request, CONSUMER);
	gpiod_line_settings_set_active_low(group->settings, active_low);
	if (pull_inactive)
		gpiod_line_settings_set_bias(group->settings,
					     active_low ? GPIOD_LINE_BIAS_PULL_UP :
							  GPIOD_LINE_BIAS_PULL_DOWN);
	if (!configure(group, false, values))
		group->request = gpiod_chip_request_lines(chip, request, group->config);
	gpiod_request_config_free(request);
	return group->request ? group : NULL;
}

int gpio_set(struct gpio_group *group, unsigned int values)
{
	enum gpiod_line_value levels[GPIO_MAX_GROUP];

	return gpiod_line_request_set_values(group->request, spread(values, levels));
}

int gpio_get(struct gpio_group *group)
{
	enum gpiod_line_value levels[GPIO_MAX_GROUP];
	int values = 0;

	if (gpiod_line_request_get_values(group->request, levels))
		return -1;
	for (int i = 0; i < group->count; i++)
		values |= (levels[i] == GPIOD_LINE_VALUE_ACTIVE) << i;
	return values;
}

int gpio_turn(struct gpio_group *group, bool input)
{
	return configure(group, input, 0) ?:
	       gpiod_line_request_reconfigure_lines(group->request, group->config);
}

#endif
