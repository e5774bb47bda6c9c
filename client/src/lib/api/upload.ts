/** A `fetch` for urql that reports how much of the body has left, which the real one cannot. */
export const fetchWithProgress =
  (onProgress: (share: number) => void): typeof fetch =>
  (url, { method = 'POST', headers, body } = {}) =>
    new Promise((resolve, reject) => {
      const request = new XMLHttpRequest()
      request.open(method, url instanceof Request ? url.url : url)
      new Headers(headers).forEach((value, name) => request.setRequestHeader(name, value))
      request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total)
      request.onerror = () => reject(new TypeError('The upload failed'))
      request.onload = () =>
        resolve(
          new Response(request.responseText, {
            status: request.status,
            headers: { 'Content-Type': 'application/json' },
          }),
        )
      request.send(body as FormData)
    })
