\name{write_trimem}
\alias{write_trimem}
\alias{read_trimem}
\alias{trimem_report}
\title{Model Files and Reports}
\description{
\code{write_trimem} and \code{read_trimem} exchange a fit with the command line and Python. \code{trimem_report} draws a
fit as one HTML page that needs no network.
}
\usage{
write_trimem(object, file)

read_trimem(file, plugins = character())

trimem_report(object, file = tempfile("trimem-", fileext = ".html"),
              open = interactive())
}
\arguments{
\item{object}{A fit from \code{\link{trimem}}.}
\item{file}{The file's path.}
\item{plugins}{The jars that a plugin's model needs, or folders of them.}
\item{open}{Whether to show the page in a browser.}
}
\details{
A model file holds neither the rows nor the formula. A fit that is read from one has no plot or report, and predicts
from columns with the names that \code{coef} shows. \code{\link{saveRDS}} keeps everything.
}
\value{\code{read_trimem} returns the fit. The others return \code{object} and \code{file}, invisibly.}
\examples{
file <- tempfile(fileext = ".json")
write_trimem(trimem(faithful), file)
predict(read_trimem(file), head(faithful))
}
