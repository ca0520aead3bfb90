FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/NtcProjects.Cli -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# For the health check.
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
ENV PATH="/app:$PATH"
RUN install -d -o $APP_UID -m 700 /backups
USER $APP_UID
EXPOSE 5180
HEALTHCHECK --interval=10s --timeout=6s --start-period=60s CMD ["curl", "--fail", "--silent", "http://127.0.0.1:5180/health"]
ENTRYPOINT ["ntc"]
CMD ["serve", "--shared", "--address", "0.0.0.0"]
