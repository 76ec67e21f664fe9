scripts += files('traffic_over_time.sh')
