#include <inttypes.h>
#include <stdio.h>

typedef struct Stats Stats;

Stats *stats_new(void);
uint32_t stats_add(Stats *stats, uint32_t ms);
void stats_free(Stats *stats);

void run_client(void) {
    const uint32_t pings[] = {40, 55, 25};
    Stats *stats = stats_new();
    for (int i = 0; i < 3; i++) {
        uint32_t spread = stats_add(stats, pings[i]);
        printf("spread: %" PRIu32 " ms\n", spread);
    }
    stats_free(stats);
}
