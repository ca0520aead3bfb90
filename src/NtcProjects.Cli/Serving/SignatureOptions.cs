using System.CommandLine;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Cli.Serving;

/// <summary>The options of <c>serve</c> for signed approvals.</summary>
internal sealed class SignatureOptions
{
    private const string RootsVariable = "NTC_TRUST_ROOTS";

    private readonly Option<string> roots = RootsOption();

    private readonly Option<string> authority = new("--time-stamp-url")
    {
        HelpName = "URL",
        Description = "The RFC 3161 authority that stamps each signed approval (or NTC_TIME_STAMP_URL). It may hold user:password@.",
    };

    public SignatureOptions(Command command)
    {
        command.Add(roots);
        command.Add(authority);
    }

    public static Option<string> RootsOption() => new("--trust-roots")
    {
        HelpName = "FILE|DIR",
        Description = $"Certificates, in PEM or DER, that those of signers and time stamps should chain to (or {RootsVariable}).",
    };

    /// <exception cref="StopException">They cannot be read.</exception>
    public static TrustRoots Roots(string? typed)
    {
        try
        {
            return (typed ?? DatabaseOptions.Variable(RootsVariable)) is { } path ? TrustRoots.Load(path) : TrustRoots.None;
        }
        catch (InvalidDataException fault)
        {
            throw new StopException(fault.Message);
        }
    }

    /// <exception cref="StopException">One of them is refused.</exception>
    public ServerSettings Read(ParseResult given, ServerSettings settings)
    {
        Uri? url = null;
        if ((given.GetValue(authority) ?? DatabaseOptions.Variable("NTC_TIME_STAMP_URL")) is { } address
            && !(Uri.TryCreate(address, UriKind.Absolute, out url) && url.Scheme is "http" or "https"))
            throw new StopException("--time-stamp-url takes an address such as https://tsa.example.com/stamp.");
        return settings with { TrustRoots = Roots(given.GetValue(roots)), TimeStampUrl = url };
    }
}
