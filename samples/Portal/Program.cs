using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Mvc;
using Portal;
using Portal.Components;

// Written for the company's sign-in provider and gateway. It has no switch for tests.
var builder = WebApplication.CreateBuilder(args);
var signIn = builder.Configuration.GetRequiredSection("SignIn");
string[] schemes = [CookieAuthenticationDefaults.AuthenticationScheme, OpenIdConnectDefaults.AuthenticationScheme];

builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddRazorPages();
builder.Services.AddScoped<Leave>();
builder.Services.AddCascadingAuthenticationState();
builder.Services.AddAuthentication(options => (options.DefaultScheme, options.DefaultChallengeScheme) = (schemes[0], schemes[1]))
    .AddCookie(cookie => cookie.AccessDeniedPath = "/denied")
    .AddOpenIdConnect(provider =>
    {
        signIn.Bind(provider);
        provider.ResponseType = "code";
        provider.MapInboundClaims = false;
        provider.TokenValidationParameters.NameClaimType = "name";
        provider.TokenValidationParameters.RoleClaimType = "role";
    });

var app = builder.Build();
app.UseForwardedHeaders(new() { ForwardedHeaders = ForwardedHeaders.All });
app.UsePathBase("/portal");
app.UseHttpsRedirection();
app.UseRouting();
app.UseAuthentication();
app.UseAuthorization();
app.UseAntiforgery();
app.UseWhen(context => context.Request.Path.StartsWithSegments("/documents") && context.User.Identity?.IsAuthenticated != true, closed => closed.Run(context => context.ChallengeAsync()));

app.MapStaticAssets();
app.MapRazorComponents<App>().AddInteractiveServerRenderMode();
app.MapGet("/api/notice", () => Notices.Today);

// Binding a form field is what makes the endpoint check the antiforgery token.
app.MapPost("/sign-out", (HttpRequest request, [FromForm] bool everywhere) => Results.SignOut(new() { RedirectUri = $"{request.PathBase}/" }, everywhere ? schemes : schemes[..1]));
app.Run();
