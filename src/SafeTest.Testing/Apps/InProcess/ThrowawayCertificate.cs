using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace SafeTest.Apps.InProcess;

/// <summary>A certificate for loopback that lives as long as the run, and is in no trust store.</summary>
internal static class ThrowawayCertificate
{
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    public static X509Certificate2 Create(Uri? fixedAddress)
    {
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("localhost");
        List<IPAddress> addresses = [IPAddress.Loopback, IPAddress.IPv6Loopback];
        if (IPAddress.TryParse(fixedAddress?.Host, out var fixedHost))
        {
            addresses.Add(fixedHost);
        }

        foreach (var address in addresses.Distinct())
        {
            names.AddIpAddress(address);
        }

        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=SafeTest", key, HashAlgorithmName.SHA256)
        {
            CertificateExtensions = { names.Build(), new X509EnhancedKeyUsageExtension([new Oid(ServerAuthentication)], critical: false) },
        };
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(7));

        // The TLS of Windows and macOS cannot use a key that was never imported.
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }

    public static void Serve(KestrelServerOptions kestrel, X509Certificate2 certificate)
    {
        kestrel.ConfigureHttpsDefaults(https => https.ServerCertificate = certificate);

        // A slim host takes https addresses only once something has called UseHttps. Nothing listens on these options.
        var unused = new KestrelServerOptions { ApplicationServices = kestrel.ApplicationServices };
        unused.Listen(IPAddress.Loopback, 0, listen => listen.UseHttps(certificate));
    }
}
