using System.Collections.Concurrent;
using System.Net;
using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.IdentityModel.Tokens;
using OpenIddict.Abstractions;
using OpenIddict.Server.AspNetCore;
using static OpenIddict.Abstractions.OpenIddictConstants;
using static OpenIddict.Server.OpenIddictServerEvents;

namespace Intranet.Testing;

/// <summary>An OpenID Connect provider with one client, which keeps its users and keys in memory.</summary>
public sealed class Provider
{
    private const string Session = "Session";
    private const string Tokens = OpenIddictServerAspNetCoreDefaults.AuthenticationScheme;

    private readonly ConcurrentDictionary<string, TestUser> users = new();
    private WebApplication? server;
    private Uri? client;
    private int lastUser;

    /// <summary>Under another name than the app's, so that the two are different sites and share no cookies.</summary>
    public Uri Url => new UriBuilder(server!.Urls.Single()) { Host = "localhost" }.Uri;

    internal string ClientId { get; } = "app";

    internal string ClientSecret { get; } = Loopback.NewSecret();

    public TestUser CreateUser(string role)
    {
        var user = new TestUser($"{role}-{Interlocked.Increment(ref lastUser)}", Loopback.NewSecret(), role);
        return users[user.Name] = user;
    }

    /// <summary>Lets the app at an address have users sent back to it.</summary>
    internal void Allow(Uri app) => client = app;

    internal async Task StartAsync()
    {
        var builder = Loopback.CreateBuilder(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddAuthentication(Session).AddCookie(Session, cookie => cookie.LoginPath = "/login");
        builder.Services.AddAuthorization();
        builder.Services.AddOpenIddict().AddServer(Configure);

        server = builder.Build();
        server.MapGet("/login", () => Results.Stream(typeof(Provider).Assembly.GetManifestResourceStream("login.html")!, "text/html"));
        server.MapPost("/login", LogIn).DisableAntiforgery();
        server.MapGet("/authorize", Authorize).RequireAuthorization();
        server.MapGet("/logout", () => Results.SignOut(authenticationSchemes: [Session, Tokens]));
        await server.StartAsync();
    }

    internal Task StopAsync() => server?.StopAsync() ?? Task.CompletedTask;

    private static ValueTask Require(BaseValidatingContext request, bool isValid)
    {
        if (!isValid)
        {
            request.Reject(Errors.InvalidClient, "The client, its secret or its address is not known.");
        }

        return ValueTask.CompletedTask;
    }

    // In degraded mode OpenIddict needs no database, and leaves it to these handlers to check the client.
    private void Configure(OpenIddictServerBuilder provider) => provider
        .EnableDegradedMode()
        .AllowAuthorizationCodeFlow()
        .RequireProofKeyForCodeExchange()
        .RegisterScopes(Scopes.Profile)
        .SetAuthorizationEndpointUris("authorize").SetTokenEndpointUris("token").SetEndSessionEndpointUris("logout")
        .AddEphemeralSigningKey(SecurityAlgorithms.EcdsaSha256)
        .AddEncryptionKey(new SymmetricSecurityKey(RandomNumberGenerator.GetBytes(32)))
        .AddEventHandler<ValidateAuthorizationRequestContext>(on => on.UseInlineHandler(request => Require(request, request.ClientId == ClientId && request.RedirectUri == $"{client}signin-oidc")))
        .AddEventHandler<ValidateTokenRequestContext>(on => on.UseInlineHandler(request => Require(request, request.ClientId == ClientId && request.ClientSecret == ClientSecret)))
        .AddEventHandler<ValidateEndSessionRequestContext>(on => on.UseInlineHandler(request => Require(request, request.PostLogoutRedirectUri == $"{client}signout-callback-oidc")))
        .UseAspNetCore().DisableTransportSecurityRequirement().EnableAuthorizationEndpointPassthrough().EnableEndSessionEndpointPassthrough();

    private IResult LogIn([FromForm] string user, [FromForm] string password) => users.GetValueOrDefault(user)?.Password == password
        ? Results.SignIn(new(new ClaimsIdentity([new(ClaimTypes.Name, user)], Session)), new AuthenticationProperties(), Session)
        : Results.Text("The user or the password is wrong.", statusCode: StatusCodes.Status401Unauthorized);

    private IResult Authorize(ClaimsPrincipal visitor)
    {
        var user = users[visitor.Identity!.Name!];
        var identity = new ClaimsIdentity([new(Claims.Subject, user.Name), new(Claims.Name, user.Name), new(Claims.Role, user.Role)], Tokens);
        return Results.SignIn(new(identity.SetScopes(Scopes.OpenId, Scopes.Profile).SetDestinations(_ => [Destinations.IdentityToken])), authenticationScheme: Tokens);
    }
}
