FROM node:24-bookworm-slim AS build
WORKDIR /src
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build

# Debian and not Alpine: the embedded PostgreSQL needs glibc.
FROM node:24-bookworm-slim
WORKDIR /opt/cairn
COPY package.json package-lock.json LICENSE ./
RUN npm pkg delete scripts && npm ci --omit=dev && npm cache clean --force
COPY --from=build /src/dist dist
RUN ln -s /opt/cairn/dist/server/cli.js /usr/local/bin/cairn && install -d -o node -g node /var/lib/cairn

USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 CAIRN_DATA_DIR=/var/lib/cairn
VOLUME /var/lib/cairn
EXPOSE 3000
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["cairn"]
