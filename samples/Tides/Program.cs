using Tides;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddSingleton<TideTable>();
builder.Services.AddSingleton<Alerts>();
builder.Services.AddCors(cors => cors.AddDefaultPolicy(policy => policy
    .SetIsOriginAllowed(origin => Uri.TryCreate(origin, UriKind.Absolute, out var address) && address.Host == "localhost")
    .WithMethods("GET", "POST")
    .WithHeaders("Content-Type")));

var app = builder.Build();
app.UseDefaultFiles();
app.UseStaticFiles();
app.UseCors();

app.MapGet("/api/tides/{port}", async (string port, TideTable table) =>
    await table.TodayAsync(port) is { } tides ? Results.Ok(tides) : Results.NotFound());
app.MapPost("/api/alerts", (Alert alert, Alerts alerts) => alerts.Add(alert) ? Results.NoContent() : Results.Conflict());
app.MapFallbackToFile("index.html");
app.Run();
