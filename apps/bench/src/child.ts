// The other end of `inProcess`.
const [module, argument] = process.argv.slice(2);
const { default: run } = await import(new URL(`${module}.js`, import.meta.url).href);
process.send?.(await run(JSON.parse(argument)), () => process.exit());
