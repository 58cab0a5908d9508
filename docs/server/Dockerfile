# From the top of the checkout: docker build -f docs/server/Dockerfile -t esop-vn .
FROM node:24-slim AS build
WORKDIR /source
COPY package.json package-lock.json tsconfig.json vite.config.ts wrangler.toml ./
COPY bin bin
COPY functions functions
COPY shared shared
COPY web web
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-slim
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates \
  && rm -rf /var/lib/apt/lists/* && install -d -o node -g node -m 700 /var/lib/esop-vn
WORKDIR /opt/esop-vn
COPY --from=build /source/package.json ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/dist dist
USER node
WORKDIR /var/lib/esop-vn
ENV ESOP_HOST=0.0.0.0 ESOP_DATA_DIR=/var/lib/esop-vn/data ESOP_BACKUP_DIR=/var/lib/esop-vn/backups
VOLUME /var/lib/esop-vn
EXPOSE 8787
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:8787/api/v1/health').then(({ ok }) => process.exit(ok ? 0 : 1))"
ENTRYPOINT ["node", "/opt/esop-vn/dist/cli.js"]
CMD ["serve", "--no-demo"]
