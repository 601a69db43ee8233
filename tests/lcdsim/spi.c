// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller wired to its parent device's panel. It leaves the CPU free, as DMA does. */
#include <linux/mm.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "module.h"

/* Far more than any panel can take */
#define TOP_HZ		125000000
/* Out of the way of spi-gpio, which takes the first free number */
#define BUS_NUMBER	7
#define CHIP_SELECTS	16

static struct lcdsim *lcdsim_of(struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

static void set_cs(struct spi_device *spi, bool high)
{
	struct lcdsim *lcdsim = lcdsim_of(spi);

	if (high == !!(spi->mode & SPI_CS_HIGH))
		lcdsim_drive(lcdsim, SIM_PIN(SIM_SCL), spi->mode & SPI_CPOL ? ~0 : 0);
	lcdsim_drive(lcdsim, SIM_PIN(SIM_CS), high ? ~0 : 0);
}

static bool is_safe_for_dma(const void *buffer)
{
	return virt_addr_valid(buffer) && !object_is_on_stack(buffer) &&
	       IS_ALIGNED((unsigned long)buffer, L1_CACHE_BYTES);
}

static int transfer_one(struct spi_controller *controller, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	u32 period_ns = NSEC_PER_SEC / transfer->speed_hz;
	struct lcdsim *lcdsim = lcdsim_of(spi);
	s64 began = ktime_get_ns();

	if (!is_safe_for_dma(transfer->tx_buf))
		return -EFAULT;
	if (READ_ONCE(lcdsim->state.bus_held_low)) {
		hold_bus(lcdsim, began, began + NSEC_PER_SEC);
		return -ETIMEDOUT;
	}
	lcdsim_record_serial(lcdsim, began, period_ns, transfer->tx_buf, transfer->len);
	hold_bus(lcdsim, began, began + (s64)transfer->len * BITS_PER_BYTE * period_ns);
	return 0;
}

/* The clock is left at the level where it was found. */
void serial_write(struct sim *sim, s64 now, u32 period_ns, u8 byte)
{
	u32 clock = SIM_PIN(SIM_SCL), resting = sim->levels & clock;

	for (unsigned int bit = 0x80; bit; bit >>= 1, now += period_ns) {
		sim_drive(sim, now, clock | SIM_PIN(SIM_SI), byte & bit ? SIM_PIN(SIM_SI) : 0);
		sim_drive(sim, now + period_ns / 2, clock, clock);
	}
	sim_drive(sim, now, clock, resting);
}

static void remove_controller(void *controller)
{
	spi_unregister_controller(controller);
}

static int controller_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *controller = __devm_spi_alloc_controller(dev, 0, false);

	if (!controller)
		return -ENOMEM;
	spi_controller_set_devdata(controller, dev_get_drvdata(dev->parent));
	controller->dev.of_node = dev->of_node;
	controller->bus_num = BUS_NUMBER;
	controller->num_chipselect = CHIP_SELECTS;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = TOP_HZ;
	controller->set_cs = set_cs;
	controller->transfer_one = transfer_one;
	platform_set_drvdata(pdev, controller);
	return spi_register_controller(controller) ?:
	       devm_add_action_or_reset(dev, remove_controller, controller);
}

/* spi-bcm2835's shutdown hook is its remove function. */
static void controller_shutdown(struct platform_device *pdev)
{
	devm_release_action(&pdev->dev, remove_controller, platform_get_drvdata(pdev));
}

static const struct of_device_id controller_of_match[] = {
	{ .compatible = "test,lcdsim-spi" },
	{ }
};

struct platform_driver lcdsim_spi_driver = {
	.probe = controller_probe,
	.shutdown = controller_shutdown,
	.driver = {
		.name = "lcdsim-spi",
		.of_match_table = controller_of_match,
	},
};
