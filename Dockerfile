FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --ignore-scripts \
  && npm run build \
  && npm pack --ignore-scripts --pack-destination /tmp

FROM node:22-bookworm-slim
RUN --mount=type=bind,from=build,source=/tmp,target=/package \
  npm install --global /package/tautline-*.tgz \
  && npm cache clean --force \
  && install --directory --owner node --group node /data

USER node
ENV NODE_ENV=production TAUTLINE_HOST=0.0.0.0 TAUTLINE_DATA_DIR=/data
# Used only when DATABASE_URL is not set.
VOLUME /data
EXPOSE 4000
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:4000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["tautline"]
CMD ["serve"]
