// SPDX-License-Identifier: GPL-2.0-only
/* A graphic panel on an SPI controller, with GPIO lines for its other pins: the SPI driver. */
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../gpiolcd.h"

/* The longest run is a page of dots. */
#define LONGEST_RUN	LCD_MAX_WIDTH

/*
 * Chip select must be held 60 ns after the last clock. A controller may hold it for only half a
 * clock period, which is less.
 */
#define SELECT_HOLD_US	1

static struct spi_device *device_of(struct lcd_port *port)
{
	return to_spi_device(port_to_gpiolcd(port)->dev.parent);
}

static int spi_send(struct lcd_port *port, size_t count)
{
	struct spi_transfer transfer = {
		.tx_buf = port->stream.buffer,
		.len = count,
		.delay = { SELECT_HOLD_US, SPI_DELAY_UNIT_USECS },
	};

	return spi_sync_transfer(device_of(port), &transfer, 1);
}

static int spi_connect(struct gpiolcd *lcd)
{
	struct spi_device *spi = device_of(&lcd->port);
	const struct lcd_link *link = lcd_panel_link_on(&lcd->panel, LCD_ON_SPI);
	struct lcd_stream *stream = &lcd->port.stream;
	int ret;

	/* The chip samples on the rising edge, whichever level the clock rests at. */
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "give both of spi-cpol and spi-cpha, or neither\n");
	/* The controller takes the polarity from the node, before any driver is asked. */
	if (link && link->selects_high && !device_property_read_bool(&spi->dev, "spi-cs-high"))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cs-high is missing; this chip's select is active high\n");
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, link ? link->max_hz : 0);
	spi->bits_per_word = BITS_PER_BYTE;
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret,
				     "the SPI controller refuses this mode or speed\n");

	stream->send = spi_send;
	stream->size = min_t(size_t, spi_max_transfer_size(spi), LONGEST_RUN);
	/* A separate allocation, as the controller may map the buffer for DMA */
	stream->buffer = devm_kmalloc(&spi->dev, stream->size, GFP_KERNEL);
	if (!stream->buffer)
		return -ENOMEM;
	lcd->port.carrier = LCD_ON_SPI;
	lcd->can_sleep = true;
	return 0;
}

static const struct gpiolcd_transport spi_transport = {
	.name = "spi",
	.connect = spi_connect,
};

static int spi_probe(struct spi_device *spi)
{
	return gpiolcd_probe(&spi->dev, device_get_match_data(&spi->dev), &spi_transport);
}

static void spi_shutdown(struct spi_device *spi)
{
	gpiolcd_shutdown(spi_get_drvdata(spi));
}

/* An SPI device's modalias is its compatible without the vendor. */
static const struct spi_device_id spi_ids[] = {
#define LCD_MODULE(name, vendor, part, ...)	{ part },
#include "../core/chip/module-list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, spi_ids);

static struct spi_driver spi_driver = {
	.probe = spi_probe,
	.shutdown = spi_shutdown,
	.id_table = spi_ids,
	.driver = {
		.name = "gpiolcd",
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm_ops),
	},
};

int gpiolcd_spi_register(void)
{
	return spi_register_driver(&spi_driver);
}

void gpiolcd_spi_unregister(void)
{
	spi_unregister_driver(&spi_driver);
}
