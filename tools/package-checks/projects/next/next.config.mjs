// By default, `next dev` asks the registry whether there is an upgrade.
export default { experimental: { agentUpgrade: false } }
