// Spelt as PeeringDB spells them, since that is what the trade's tools expect.

export const PROTOCOLS = ['ipv4', 'ipv6', 'multicast'] as const

export const POLICIES = ['Open', 'Selective', 'Restrictive', 'No'] as const

export const CONTACT_ROLES = [
  'Abuse',
  'Maintenance',
  'Policy',
  'Technical',
  'NOC',
  'Public Relations',
  'Sales',
] as const

export const REGIONS = [
  'Africa',
  'Asia Pacific',
  'Australia',
  'Europe',
  'Middle East',
  'North America',
  'South America',
] as const

export const NETWORK_TYPES = [
  'NSP',
  'Content',
  'Cable/DSL/ISP',
  'Enterprise',
  'Educational/Research',
  'Non-Profit',
  'Route Server',
  'Network Services',
  'Route Collector',
  'Government',
] as const

export const TRAFFIC_LEVELS =
  '0-20Mbps 20-100Mbps 100-1000Mbps 1-5Gbps 5-10Gbps 10-20Gbps 20-50Gbps 50-100Gbps 100-200Gbps 200-300Gbps 300-500Gbps 500-1000Gbps 1-5Tbps 5-10Tbps 10-20Tbps 20-50Tbps 50-100Tbps 100+Tbps'.split(
    ' ',
  )
